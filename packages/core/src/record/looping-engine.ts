import type { Json } from '../components/type.js';
import { failed } from '../validation/failure.js';
import { equal } from '../values/equal.js';
import { isObject } from '../values/kind.js';
import type { Copyable } from './draft.js';
import type { Engine, Plan } from './plan.js';
import { zip } from './rules.js';

/** Runs a record's plan by looping over its components. It is the reference for the generated engine. */
export function loopingEngine(plan: Plan): Engine {
  const { name, keys, codecs, binding, compact } = plan;

  class Base {
    [key: string]: unknown;
    readonly #built = true;

    static is(value: unknown): boolean {
      return isObject(value) && #built in value && value.#built;
    }

    constructor(input?: unknown, base?: unknown, tag?: string) {
      const given = plan.fieldsOf(input);
      const old = isObject(base) && is(base) ? base : undefined;
      let values: readonly unknown[] = keys.map((key, i) => {
        const value = Object.prototype.propertyIsEnumerable.call(given, key) ? given[key] : old?.[key];
        return old && value === old[key] ? old[key] : codecs[i]?.parse(value);
      });
      const unknown = Object.keys(given).filter((key) => key !== tag && !keys.includes(key));
      if (unknown.length || values.some(failed)) plan.reject(values, unknown);
      if (compact) values = plan.replace(values, compact(zip(keys, values), plan.fail));
      keys.forEach((key, i) => {
        this[key] = values[i];
      });
      if (new.target === binding.vetted) Object.freeze(this);
      else plan.admit(this, new.target, base);
    }

    with(changes: unknown): Copyable {
      if (!is(this)) return plan.copyOther(this, changes);
      const next = new binding.Class(changes, this);
      return keys.every((key) => equal(this[key], next[key])) ? this : next;
    }

    equals(other: unknown): boolean {
      return other instanceof Base && keys.every((key) => equal(this[key], other[key]));
    }
  }
  const { is } = Base;

  return {
    Base,
    is,
    parse: (input, tag) => (is(input) ? input : plan.parseOther(input, tag)),
    encode(record, redact, tag) {
      const json: Record<string, Json | undefined> = tag === undefined ? {} : { [tag]: name };
      keys.forEach((key, i) => {
        if (record[key] !== undefined) json[key] = codecs[i]?.encode(record[key], redact);
      });
      return json as Json;
    },
  };
}
