import { equal, hash } from '../values/equal.js';
import { CHECKED, useFactory } from '../values/factory.js';
import { INSPECT, kindOf } from '../values/kind.js';

/** What ValueSet and ValueMap share: a frozen list in the order of its keys. */
export abstract class Collection<Item> implements Iterable<Item> {
  /** @internal An own enumerable field, so that test runners tell unequal collections apart. */
  declare readonly items: readonly Item[];

  /** Each of them is built by its `of`. */
  protected constructor();
  /** @internal */
  protected constructor(proof: typeof CHECKED, items: readonly Item[], editable?: boolean);
  protected constructor(proof?: typeof CHECKED, items: readonly Item[] = [], editable?: boolean) {
    if (proof !== CHECKED) useFactory(kindOf(this));
    this.items = Object.freeze(items);
    if (!editable) Object.freeze(this);
  }

  get size(): number {
    return this.items.length;
  }

  [Symbol.iterator](): IterableIterator<Item> {
    return this.items.values();
  }

  equals(other: unknown): boolean {
    return other instanceof Collection && kindOf(other) === kindOf(this) && equal(this.items, other.items);
  }

  hashCode(): number {
    return hash(this);
  }

  /** The items of a set, or the `[key, value]` pairs of a map. */
  toJSON(): readonly Item[] {
    return this.items;
  }

  /** @internal */
  [INSPECT](): string {
    return `${kindOf(this)} ${this}`;
  }
}
