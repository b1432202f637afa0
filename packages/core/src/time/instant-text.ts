import { broken, type Failure } from '../validation/failure.js';

const SYNTAX = /^(\d{4})-(\d\d)-(\d\d)[Tt ](\d\d):(\d\d):(\d\d)(?:\.(\d{1,30}))?([Zz]|([+-])(\d\d):(\d\d))?$/;
const FOUR_CENTURIES = 146_097 * 86_400_000;

/** Reads an RFC 3339 time as milliseconds since 1970. Digits below a millisecond are cut off. */
export function parseInstantText(text: string): number | Failure {
  const parts = SYNTAX.exec(text);
  if (!parts) return broken('must be a time with a zone, such as 2026-12-21T09:30:00Z', text);
  if (!parts[8]) return broken('must have a time zone, such as Z or +01:00', text);
  const field = (index: number): number => Number(parts[index] ?? 0);
  // Date.UTC reads the years 0 to 99 as 1900 to 1999; the calendar repeats after 400 years.
  const year = field(1) + 400;
  const month = field(2);
  const midnight = Date.UTC(year, month - 1, field(3));
  const dateExists = month >= 1 && month <= 12 && field(3) >= 1 && midnight < Date.UTC(year, month, 1);
  if (!dateExists || field(4) > 23 || field(5) > 59 || field(6) > 59 || field(10) > 23 || field(11) > 59) {
    return broken('must be a date and time that exists', text);
  }
  const offset = (field(10) * 60 + field(11)) * (parts[9] === '-' ? -1 : 1);
  const millis = Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3));
  return midnight - FOUR_CENTURIES + ((field(4) * 60 + field(5) - offset) * 60 + field(6)) * 1000 + millis;
}
