import { Instant, ValidationError } from '@annal/core';
import { UsageError } from './usage-error.js';

/** Reads a flag's value as a time. One without a zone is refused, since it would mean another moment on each machine. */
export function timeOf(flag: string, text: string | undefined): Instant | undefined {
  try {
    return text === undefined ? undefined : Instant.of(text);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    throw new UsageError(`${flag} ${error.issues[0]?.message}`);
  }
}
