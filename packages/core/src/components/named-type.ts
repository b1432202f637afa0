import { describe, failed, orThrow } from '../validation/failure.js';
import { CODEC, type Codec } from './codec.js';
import { jsonSchema } from './json-schema.js';
import type { SchemaOptions, Standard } from './type.js';

/** A type's name is a key in match tables, so it cannot be one that every object has. */
export function checkName(name: string): void {
  if (typeof name !== 'string' || !name || name in Object.prototype) {
    throw new TypeError(`A record or union cannot be named ${describe(name)}`);
  }
}

/** The members of `NamedType`, which record classes and sealed unions share. None of them needs `this`. */
export function namedType(typeName: string, codec: Codec, is: (value: unknown) => boolean): object {
  const { parse, encode } = codec;
  const standard: Standard<unknown> = {
    version: 1,
    vendor: 'annal',
    validate(input) {
      const value = parse(input);
      return failed(value) ? { issues: value().map(({ path, message }) => ({ path, message })) } : { value };
    },
    jsonSchema: {
      input: (options) => jsonSchema(codec, true, options?.target, typeName),
      output: (options) => jsonSchema(codec, false, options?.target, typeName),
    },
  };
  return {
    typeName,
    '~standard': standard,
    [CODEC]: codec,
    is,
    decode: (json: unknown) => orThrow(typeName, parse(json)),
    encode(value: unknown) {
      if (!is(value))
        throw new TypeError(`${typeName}.encode needs an instance of ${typeName}, got ${describe(value)}`);
      return encode(value);
    },
    jsonSchema: (options?: SchemaOptions) => jsonSchema(codec, options?.io === 'input'),
  };
}
