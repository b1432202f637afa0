import { immerable } from 'immer';
import { ValueMap } from '../collections/value-map.js';
import { ValueSet } from '../collections/value-set.js';

// immer's own Map and Set drafts look up by identity, so deleting an equal record from one would do nothing.
// These look up by value, and keep their state in ordinary fields, where immer sees it change.

abstract class Editable<Content extends ValueSet<unknown> | ValueMap<unknown, number>> {
  constructor(public content: Content) {}

  get [immerable](): boolean {
    return true;
  }

  get size(): number {
    return this.content.size;
  }

  has(key: unknown): boolean {
    return this.content.has(key);
  }

  delete(key: unknown): boolean {
    const had = this.has(key);
    this.content = this.content.without(key) as Content;
    return had;
  }
}

export class EditableSet extends Editable<ValueSet<unknown>> {
  add(item: unknown): this {
    this.content = this.content.with(item);
    return this;
  }

  clear(): void {
    this.content = ValueSet.of();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.content[Symbol.iterator]();
  }
}

/** Its content maps each key to a slot in an array, whose items immer drafts. */
export class EditableMap extends Editable<ValueMap<unknown, number>> {
  slots: unknown[];

  constructor(keys: unknown[], values: unknown[]) {
    super(ValueMap.of(keys.map((key, slot) => [key, slot])));
    this.slots = values;
  }

  get(key: unknown): unknown {
    return this.slots[this.content.get(key) ?? -1];
  }

  set(key: unknown, value: unknown): this {
    const slot = this.content.get(key) ?? this.slots.length;
    this.slots[slot] = value;
    this.content = this.content.with(key, slot);
    return this;
  }

  clear(): void {
    this.content = ValueMap.of();
  }

  *[Symbol.iterator](): Iterator<unknown> {
    for (const [key, slot] of this.content) yield [key, this.slots[slot]];
  }
}
