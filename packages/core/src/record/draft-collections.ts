import { immerable } from 'immer';
import { ValueMap } from '../collections/value-map.js';
import { ValueSet } from '../collections/value-set.js';
import { CHECKED } from '../values/factory.js';

// immer's own Map and Set drafts look up by identity, so deleting an equal record from one would do nothing.
// These inherit all that a finished collection does, so a record's methods work on its draft. They are not frozen,
// and replace their items, which immer sees.

export class EditableSet extends ValueSet<unknown> {
  declare items: readonly unknown[];

  constructor(items: EditableSet['items']) {
    super(CHECKED, items, true);
  }

  readonly [immerable] = true;

  add(item: unknown): this {
    this.items = this.with(item).items;
    return this;
  }

  delete(key: unknown): boolean {
    const had = this.has(key);
    this.items = this.without(key).items;
    return had;
  }

  clear(): void {
    this.items = [];
  }
}

export class EditableMap extends ValueMap<unknown, unknown> {
  declare items: readonly (readonly [unknown, unknown])[];

  constructor(items: EditableMap['items']) {
    super(CHECKED, items, true);
  }

  readonly [immerable] = true;

  set(key: unknown, value: unknown): this {
    // `with` alone would keep an equal value, and so miss later changes to a draft that is given here.
    this.items = this.without(key).with(key, value).items;
    return this;
  }

  delete(key: unknown): boolean {
    const had = this.has(key);
    this.items = this.without(key).items;
    return had;
  }

  clear(): void {
    this.items = [];
  }
}
