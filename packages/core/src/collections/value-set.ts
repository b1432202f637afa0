import { CHECKED } from '../values/factory.js';
import { KIND } from '../values/kind.js';
import { show } from '../values/show.js';
import { Collection } from './collection.js';
import { distinct, search, stable } from './order.js';

const itself = (item: unknown): unknown => item;

/** An immutable set that looks items up by value, and iterates in sorted order. A change copies it. */
export class ValueSet<Item> extends Collection<Item> {
  static of<Item>(items: Iterable<Item> = []): ValueSet<Item> {
    return new ValueSet(CHECKED, distinct([...items].map(stable), itself));
  }

  /** @internal */
  get [KIND](): string {
    return 'ValueSet';
  }

  has(item: Item): boolean {
    return search(this.items, item, itself) >= 0;
  }

  /** A set that also holds this item. */
  with(item: Item): ValueSet<Item> {
    const index = search(this.items, item, itself);
    return index >= 0 ? this : new ValueSet(CHECKED, this.items.toSpliced(~index, 0, stable(item)));
  }

  /** A set that lacks this item. */
  without(item: Item): ValueSet<Item> {
    const index = search(this.items, item, itself);
    return index < 0 ? this : new ValueSet(CHECKED, this.items.toSpliced(index, 1));
  }

  override toString(): string {
    return show(this.items);
  }
}
