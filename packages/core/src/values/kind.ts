/** On the prototype of each of this package's values: the name of its type. Loaded copies share the symbol. */
export const KIND: unique symbol = Symbol.for('annal.kind');

/** The hook by which Node's `console.log` asks an object to show itself. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** What records, collections, decimals, money and times have in common. */
export interface Value {
  equals(other: unknown): boolean;
  hashCode(): number;
  toString(): string;
}

/** An object seen as its named parts. */
export type Fields = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

export const kindOf = (value: unknown): string | undefined => (value as { [KIND]?: string } | undefined)?.[KIND];

export const isValue = (value: unknown): value is Value => kindOf(value) !== undefined;

/** Whether a value is an object literal or parsed JSON, from this realm or another. */
export function isPlain(value: unknown): value is Fields {
  if (!isObject(value)) return false;
  return value.constructor === Object || Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
}
