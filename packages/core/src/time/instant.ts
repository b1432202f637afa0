import { CODEC, type Codec } from '../components/codec.js';
import { broken, type Failure, failed, orThrow } from '../validation/failure.js';
import { CHECKED, useFactory } from '../values/factory.js';
import { KIND, kindOf } from '../values/kind.js';
import { Scalar } from '../values/scalar.js';
import { Duration, type DurationInput } from './duration.js';
import { parseInstantText } from './instant-text.js';

/** An Instant, a Date, or an RFC 3339 time with a zone. */
export type InstantInput = Instant | Date | string;

/** The years 0000 to 9999, which are those that RFC 3339 can write. */
export const EARLIEST = -62_167_219_200_000;
export const LATEST = 253_402_300_799_999;

/** A moment in time, to the millisecond. In JSON it is UTC text: `2026-12-21T09:30:00.000Z`. */
export class Instant extends Scalar {
  /** For the compiler only. */
  declare static readonly '~types': {
    readonly value: Instant;
    readonly input: InstantInput;
    readonly bound: InstantInput;
  };
  /** Milliseconds since the start of 1970, UTC. */
  declare readonly epochMillis: number;
  readonly #checked = true;

  /** @internal */
  constructor(proof: typeof CHECKED, epochMillis: number) {
    super();
    if (proof !== CHECKED) useFactory('Instant');
    this.epochMillis = epochMillis;
    Object.freeze(this);
  }

  /** Throws a ValidationError for a time that has no zone or does not exist. */
  static of(time: InstantInput): Instant {
    return orThrow('Instant', parse(time));
  }

  static ofEpochMillis(epochMillis: number): Instant {
    return orThrow('Instant', fromMillis(epochMillis, epochMillis));
  }

  static now(): Instant {
    return Instant.ofEpochMillis(Date.now());
  }

  static is(value: unknown): value is Instant {
    return typeof value === 'object' && value !== null && #checked in value && value.#checked;
  }

  /** @internal */
  static get [CODEC](): Codec<Instant> {
    return codec;
  }

  /** @internal */
  get [KIND](): string {
    return 'Instant';
  }

  plus(duration: DurationInput): Instant {
    return Instant.ofEpochMillis(this.epochMillis + Duration.of(duration).millis);
  }

  minus(duration: DurationInput): Instant {
    return Instant.ofEpochMillis(this.epochMillis - Duration.of(duration).millis);
  }

  /** The time from this instant to the other; negative if the other is earlier. */
  until(other: InstantInput): Duration {
    return Duration.ofMillis(Instant.of(other).epochMillis - this.epochMillis);
  }

  compareTo(other: InstantInput): -1 | 0 | 1 {
    const { epochMillis } = Instant.of(other);
    return this.epochMillis < epochMillis ? -1 : this.epochMillis > epochMillis ? 1 : 0;
  }

  equals(other: unknown): boolean {
    return Instant.is(other) && this.epochMillis === other.epochMillis;
  }

  /** A new Date each time. */
  toDate(): Date {
    return new Date(this.epochMillis);
  }

  override toString(): string {
    return this.toDate().toISOString();
  }

  toJSON(): string {
    return this.toString();
  }
}

function fromMillis(millis: number, input: unknown): Instant | Failure {
  if (Number.isInteger(millis) && millis >= EARLIEST && millis <= LATEST) return new Instant(CHECKED, millis + 0);
  return broken('must be a valid time, in whole milliseconds, in the years 0000 to 9999', input);
}

/** Also from another realm, such as the one outside a test runner's sandbox. */
const isDate = (input: unknown): boolean =>
  typeof input === 'object' && Object.prototype.toString.call(input) === '[object Date]';

function parse(input: unknown): Instant | Failure {
  if (Instant.is(input)) return input;
  if (isDate(input)) return fromMillis(Number(input), input);
  // An Instant from another loaded copy of this package is read from its text.
  if (typeof input !== 'string' && kindOf(input) !== 'Instant')
    return broken('must be a time, as text or a Date', input);
  const millis = parseInstantText(String(input));
  return failed(millis) ? millis : fromMillis(millis, input);
}

const codec: Codec<Instant> = {
  parse,
  encode: (instant) => instant.toString(),
  bound(given: InstantInput) {
    const limit = Instant.of(given);
    return [limit, (instant) => instant.compareTo(limit)];
  },
  reflect: () => ({ kind: 'instant' }),
  schema: (context) => context.define(codec, 'Instant', () => ({ type: 'string', format: 'date-time' })),
};
