import { Immer, immerable, isDraft, isModified, original } from 'immer';
import { ValueMap } from '../collections/value-map.js';
import { ValueSet } from '../collections/value-set.js';
import { mustBeSynchronous } from '../components/refine.js';
import { equal } from '../values/equal.js';
import { type Fields, isObject, isPlain, isValue } from '../values/kind.js';
import { EditableMap, EditableSet } from './draft-collections.js';

// Records are not draftable, or immer's own `produce` could build an unchecked one. What immer drafts is a stand-in
// with the same components and methods. Stand-ins are kept, so a later update pays only for what has changed since.

export interface Copyable extends Fields {
  with(changes: unknown): Copyable;
}

const standIns = new WeakMap<object, object>();
const sources = new WeakMap<object, Copyable>();
// Freezing is left to the records: immer would also freeze objects that the caller still owns.
const immer = /* @__PURE__ */ new Immer({ autoFreeze: false });

function kept(key: object, make: () => object): object {
  if (!standIns.has(key)) standIns.set(key, make());
  return standIns.get(key) as object;
}

function standIn(value: unknown): unknown {
  if (Array.isArray(value)) return kept(value, () => value.map(standIn));
  if (value instanceof ValueSet) return new EditableSet(value.items);
  if (value instanceof ValueMap)
    return kept(value, () => new EditableMap(value.items.map(([key, item]) => [key, standIn(item)])));
  if (!isObject(value) || !isValue(value) || !value.$type) return value;
  return kept(value, () => {
    const prototype = Object.getPrototypeOf(value);
    const copy = Object.create(kept(prototype, () => Object.create(prototype, { [immerable]: { value: true } })));
    for (const key of Object.keys(value)) copy[key] = standIn(value[key]);
    sources.set(copy, value as Fields as Copyable);
    return copy;
  });
}

/** Gives the recipe a draft of the record, and builds the record that the draft then describes. */
export function update(record: Copyable, recipe: (draft: unknown) => unknown): Copyable {
  let result = record;
  immer.produce(standIn(record.with({})), (draft: Fields) => {
    const returned = recipe(draft);
    mustBeSynchronous(returned);
    // A copy of the record, such as `draft.with(…)` or `{ ...draft }`, is a result that would be lost.
    const copy = returned instanceof record.constructor || (isPlain(returned) && !isDraft(returned));
    if (copy && !isModified(draft) && !equal(returned, record)) {
      throw new TypeError('update ignores what its recipe returns: assign to the draft, or use with');
    }
    // Built while the drafts are alive, so that one is readable wherever the recipe has put it.
    result = settle(draft) ?? record;
  });
  return result;
}

const baseOf = (part: unknown): unknown => (isDraft(part) ? original(part as Fields) : part);

/** The record that a draft describes now, sharing all that is unchanged. Undefined if this is not a record's draft. */
export function settle(draft: Fields): Copyable | undefined {
  const base = baseOf(draft) as Fields;
  const source = sources.get(base);
  if (!source || !isModified(draft)) return source;
  const changes = Object.keys({ ...base, ...draft })
    .filter((key) => isModified(draft[key]) || baseOf(draft[key]) !== base[key] || !(key in base))
    .map((key) => [key, draft[key]]);
  return source.with(Object.fromEntries(changes));
}
