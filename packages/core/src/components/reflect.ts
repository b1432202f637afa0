import type { RecordType } from '../record/record-type.js';
import { type Codec, codecOf } from './codec.js';
import type { Type } from './type.js';

export type Literal = string | number | boolean | null;

/** What a declaration added to its type. */
export interface Constraints {
  readonly description?: string;
  /** Bounds the value, or the length of a string, the size of a collection or the amount of money. */
  readonly min?: unknown;
  readonly max?: unknown;
  /** The default value, if it is fixed. */
  readonly default?: unknown;
  /** Present if the default is computed each time. */
  readonly computedDefault?: true;
}

/** One level of a component type, as plain data. */
export type Reflection = Constraints &
  (
    | {
        readonly kind: 'record';
        readonly name: string;
        readonly components: Readonly<Record<string, Type>>;
        readonly unwrapped: boolean;
      }
    | { readonly kind: 'sealed'; readonly name: string; readonly tag: string; readonly variants: readonly RecordType[] }
    | { readonly kind: 'list' | 'set' | 'optional' | 'nullable' | 'secret'; readonly item: Type }
    | { readonly kind: 'map'; readonly key: Type; readonly value: Type }
    | { readonly kind: 'literal'; readonly value: Literal }
    | { readonly kind: 'enum'; readonly values: readonly (string | number)[] }
    | { readonly kind: 'string'; readonly pattern?: RegExp; readonly format?: string }
    | { readonly kind: 'number' | 'int' | 'bigint' | 'boolean' | 'json' | 'decimal' | 'money' | 'instant' | 'duration' }
  );

/** Describes one level of a component type: its kind, its parts, its constraints and its description. */
export function reflect(type: Type): Reflection {
  const entries = Object.entries(codecOf(type).reflect());
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Reflection;
}

/** Whether a component may be missing from JSON: on input a default fills it, on output only an optional one is. */
export function mayBeAbsent(codec: Codec, input: boolean): boolean {
  const shape = codec.reflect();
  if (shape.computedDefault || shape.default !== undefined) return input;
  if (shape.kind === 'nullable' || shape.kind === 'secret') return mayBeAbsent(codecOf(shape.item), input);
  return shape.kind === 'optional';
}

/** Whether a component holds a secret other than inside a further record, which hides its own. */
export function holdsSecret(codec: Codec, seen: Type[] = []): boolean {
  const shape = codec.reflect();
  const parts = shape.kind === 'map' ? [shape.key, shape.value] : 'item' in shape ? [shape.item] : [];
  return (
    shape.kind === 'secret' || parts.some((part) => !seen.includes(part) && holdsSecret(codecOf(part), [...seen, part]))
  );
}
