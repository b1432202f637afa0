import type { ValueMap } from '../collections/value-map.js';
import type { ValueSet } from '../collections/value-set.js';
import type { Scalar } from '../values/scalar.js';

/** A value as `update` hands it over: writable at every depth. Decimals, money and times stay as they are. */
export type Draft<T> = T extends Scalar | ((...input: never) => unknown)
  ? T
  : T extends ValueMap<infer Key, infer Value>
    ? DraftMap<Key, Value>
    : T extends ValueSet<infer Item>
      ? DraftSet<Item>
      : T extends readonly (infer Item)[]
        ? DraftList<Item>
        : T extends { readonly $type: string; equals(other: unknown): boolean }
          ? { -readonly [Key in keyof T as Exclude<Key, '$type'>]: Draft<T[Key]> } & Pick<T, '$type'>
          : T extends object
            ? { -readonly [Key in keyof T]: Draft<T[Key]> }
            : T;

/** An array of drafts, to which finished values can be added too. */
export interface DraftList<Item> extends Array<Draft<Item>> {
  push(...items: (Item | Draft<Item>)[]): number;
  unshift(...items: (Item | Draft<Item>)[]): number;
  splice(start: number, count?: number, ...items: (Item | Draft<Item>)[]): Draft<Item>[];
}

/** A set inside a draft. To change an item, delete it and add another. */
export interface DraftSet<Item> extends ValueSet<Item> {
  add(item: Item): this;
  delete(item: Item): boolean;
  clear(): void;
}

/** A map inside a draft. Its values are drafts. */
export interface DraftMap<Key, Value> extends ValueMap<Key, Draft<Value>> {
  set(key: Key, value: Value | Draft<Value>): this;
  delete(key: Key): boolean;
  clear(): void;
}
