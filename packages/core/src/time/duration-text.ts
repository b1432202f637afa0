import { broken, type Failure } from '../validation/failure.js';

export const MILLIS_IN = { days: 86_400_000, hours: 3_600_000, minutes: 60_000, seconds: 1000, millis: 1 } as const;

export const DURATION_SYNTAX =
  /^(-)?P(?=[0-9T])(?:([0-9]+)D)?(?:T(?=[0-9])(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9]+)(?:\.([0-9]{1,3}))?S)?)?$/;

/** Reads an ISO 8601 duration as milliseconds. Months and years are refused, because their length varies. */
export function parseDurationText(text: string): number | Failure {
  const parts = text.length < 100 && DURATION_SYNTAX.exec(text);
  if (!parts) return broken('must be a duration in days, hours, minutes and seconds, such as P1DT2H30M0.5S', text);
  const [, minus, days = 0, hours = 0, minutes = 0, seconds = 0, fraction = ''] = parts;
  const wholeSeconds = ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
  return (wholeSeconds * 1000 + Number(fraction.padEnd(3, '0'))) * (minus ? -1 : 1);
}

/** Writes hours, minutes and seconds, and no days, which other systems take for calendar days. */
export function writeDuration(millis: number): string {
  const size = Math.abs(millis);
  const hours = (size - (size % MILLIS_IN.hours)) / MILLIS_IN.hours;
  const minutes = Math.floor((size % MILLIS_IN.hours) / MILLIS_IN.minutes);
  const seconds = (size % MILLIS_IN.minutes) / 1000;
  const text = `${hours ? `${hours}H` : ''}${minutes ? `${minutes}M` : ''}${seconds || !size ? `${seconds}S` : ''}`;
  return `${millis < 0 ? '-' : ''}PT${text}`;
}
