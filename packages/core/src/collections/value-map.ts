import { equal } from '../values/equal.js';
import { CHECKED } from '../values/factory.js';
import { KIND } from '../values/kind.js';
import { showEntries } from '../values/show.js';
import { Collection } from './collection.js';
import { distinct, search, stable } from './order.js';

type Entry<Key, Value> = readonly [Key, Value];

const keyOf = <Key>(pair: Entry<Key, unknown>): Key => pair[0];
const entry = <Key, Value>(key: Key, value: Value): Entry<Key, Value> => Object.freeze([stable(key), value]);

/** An immutable map that looks keys up by value, and iterates in the sorted order of its keys. A change copies it. */
export class ValueMap<Key, Value> extends Collection<Entry<Key, Value>> {
  /** Of several entries with equal keys, the last stays. */
  static of<Key, Value>(entries: Iterable<Entry<Key, Value>> = []): ValueMap<Key, Value> {
    return new ValueMap(
      CHECKED,
      distinct(
        [...entries].map(([key, value]) => entry(key, value)),
        keyOf,
      ),
    );
  }

  /** @internal */
  get [KIND](): string {
    return 'ValueMap';
  }

  has(key: Key): boolean {
    return search(this.items, key, keyOf) >= 0;
  }

  get(key: Key): Value | undefined {
    return this.items[search(this.items, key, keyOf)]?.[1];
  }

  keys(): Key[] {
    return this.items.map(keyOf);
  }

  values(): Value[] {
    return this.items.map((pair) => pair[1]);
  }

  /** A map in which this key has this value. */
  with(key: Key, value: Value): ValueMap<Key, Value> {
    const index = search(this.items, key, keyOf);
    if (index < 0) return new ValueMap(CHECKED, this.items.toSpliced(~index, 0, entry(key, value)));
    return equal(this.items[index]?.[1], value)
      ? this
      : new ValueMap(CHECKED, this.items.with(index, entry(key, value)));
  }

  /** A map that lacks this key. */
  without(key: Key): ValueMap<Key, Value> {
    const index = search(this.items, key, keyOf);
    return index < 0 ? this : new ValueMap(CHECKED, this.items.toSpliced(index, 1));
  }

  override toString(): string {
    return `{${showEntries(this.items)}}`;
  }
}
