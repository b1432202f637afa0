import { equal } from '../values/equal.js';
import type { Codec, Schema, SchemaContext } from './codec.js';
import type { JsonObject } from './type.js';

/**
 * The JSON Schema of a type, with every named type that it reaches under `$defs`. The root is a reference, unless
 * `rootName` names the definition to put there: tools that take a Standard JSON Schema look for `type` at the root.
 */
export function jsonSchema(codec: Codec, input: boolean, target = 'draft-2020-12', rootName = ''): JsonObject {
  const old = target === 'draft-07';
  if (!old && target !== 'draft-2020-12') throw new TypeError(`JSON Schema target ${target} is not supported`);
  const section = old ? 'definitions' : '$defs';
  const owners = new Map<string, object[]>();
  const definitions = new Map<string, Schema>();

  const context: SchemaContext = {
    input,
    tuple: (items) => (old ? { items } : { prefixItems: items }),
    define(owner, name, build) {
      const known = owners.get(name) ?? [];
      if (!known.includes(owner)) {
        owners.set(name, [...known, owner]);
        const schema = { title: name, ...build() };
        if (!equal(definitions.get(name) ?? schema, schema)) {
          throw new TypeError(`Two different types are named ${name} in one schema`);
        }
        definitions.set(name, schema);
      }
      return { $ref: `#/${section}/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}` };
    },
  };

  const $schema = old ? 'http://json-schema.org/draft-07/schema#' : 'https://json-schema.org/draft/2020-12/schema';
  const reference = codec.schema(context);
  const root = definitions.get(rootName) ?? reference;
  return JSON.parse(JSON.stringify({ $schema, ...root, [section]: Object.fromEntries(definitions) }));
}
