/** How deep a recursive record or a JSON value may nest. */
export const MAX_DEPTH = 256;

/** How many significant digits, and how many decimal places, a number may have. */
export const MAX_DIGITS = 1000;

/** Checking stops at this many issues, so that refusing a huge input stays cheap. */
export const MAX_ISSUES = 100;
