import picocolors from 'picocolors';

export type Paint = ReturnType<typeof picocolors.createColors>;

function paintFor({ isTTY }: NodeJS.WriteStream): Paint {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY === true && TERM !== 'dumb';
  return picocolors.createColors(wanted && !NO_COLOR);
}

/** Colours for standard output. */
export const paint = paintFor(process.stdout);

/** Colours for standard error. */
export const paintError = paintFor(process.stderr);
