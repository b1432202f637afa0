import { CommanderError } from 'commander';
import { UsageError } from './inputs/usage-error.js';
import { createProgram } from './program.js';
import { messageOf } from './terminal/message.js';
import { drained, isClosedPipe, tell } from './terminal/output.js';
import { paintError } from './terminal/paint.js';
import { hidePasswords } from './terminal/passwords.js';
import { safe } from './terminal/safe-text.js';

/** Runs one command line, and ends the process: 0 on success, 1 for a failure or a finding, 2 for wrong usage. */
export async function run(args: readonly string[]): Promise<never> {
  try {
    await createProgram().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (!isClosedPipe(error)) report(error);
  }
  await drained();
  // A domain's module may have left a timer or a socket open.
  process.exit();
}

function report(error: unknown): void {
  process.exitCode = error instanceof UsageError ? 2 : 1;
  tell(`${paintError.red('error:')} ${safe(hidePasswords(messageOf(error)))}`);
  if (!process.env.ANNAL_DEBUG) return;
  for (let cause = error; cause instanceof Error; cause = cause.cause) {
    const stack = hidePasswords(cause.stack ?? '');
    tell(stack.split('\n').map(safe).join('\n'));
  }
}
