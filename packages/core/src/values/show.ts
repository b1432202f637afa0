import { isPlain } from './kind.js';

/** Writes a value as a record's `toString` shows it. */
export function show(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return isPlain(value) ? `{${showEntries(Object.entries(value))}}` : String(value);
}

export function showEntries(entries: readonly (readonly [unknown, unknown])[]): string {
  return entries.map(([key, value]) => `${show(key)}=${show(value)}`).join(', ');
}
