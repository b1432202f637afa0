/** The command line is wrong, as opposed to the log or the domain that it names. */
export class UsageError extends Error {}
