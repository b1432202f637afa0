import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Everything, Tree } from '../../test/every-type.js';
import { record, sealed, t } from '../index.js';
import { arbitrary } from '../testing/index.js';

const OPTIONS = { allowUnionTypes: true, validateFormats: false, keywords: ['x-min', 'x-max'] };

class Item extends record(
  'Item',
  {
    name: t.string({ min: 1, description: 'As on the label' }),
    quantity: t.int({ min: 1, default: 1 }),
    note: t.optional(t.string()),
  },
  { description: 'A line' },
) {}

test('constraints, defaults and descriptions reach the schema', () => {
  expect(Item.jsonSchema()).toEqual({
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $ref: '#/$defs/Item',
    $defs: {
      Item: {
        title: 'Item',
        description: 'A line',
        type: 'object',
        properties: {
          name: { type: 'string', minLength: 1, description: 'As on the label' },
          quantity: { type: 'integer', minimum: 1, default: 1 },
          note: { type: 'string' },
        },
        required: ['name', 'quantity'],
        additionalProperties: false,
      },
    },
  });
  expect(Item.jsonSchema({ io: 'input' }).$defs.Item.required).toEqual(['name']);
});

test.for([
  ['draft-2020-12', 'input', Ajv2020],
  ['draft-2020-12', 'output', Ajv2020],
  ['draft-07', 'input', Ajv],
  ['draft-07', 'output', Ajv],
])('in %s, the %s schema of every type accepts what encode gives', ([target, io, Validator]) => {
  const schema = Everything['~standard'].jsonSchema[io]({ target });
  expect(schema.type).toBe('object');
  const validate = new Validator(OPTIONS).compile(schema);
  fc.assert(
    fc.property(arbitrary(Everything), (value) => {
      validate(Everything.encode(value));
      expect(validate.errors).toBeNull();
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('the input schema and decode agree on what to refuse', () => {
  const Either = sealed('Either', [Item, Tree]);
  const validate = new Ajv2020(OPTIONS).compile(Either.jsonSchema({ io: 'input' }));
  const cases = [
    [{ type: 'Item', name: 'a' }, true],
    [{ type: 'Tree', children: [{ children: [] }] }, true],
    [{ name: 'a' }, false],
    [{ type: 'Tree', name: 'a' }, false],
    [{ type: 'Item', name: '' }, false],
    [{ type: 'Item', name: 'a', quantity: 1.5 }, false],
    [{ type: 'Item', name: 'a', note: null }, false],
    [{ type: 'Tree', children: [{ children: [], more: 1 }] }, false],
  ];
  for (const [json, valid] of cases) {
    expect([json, validate(json), !Either['~standard'].validate(json).issues]).toEqual([json, valid, valid]);
  }
});

test('a name with odd characters is still a reference that resolves', () => {
  const Odd = record('a/b~ #c', { n: t.int() });
  const validate = new Ajv2020().compile(Odd.jsonSchema());
  expect([validate({ n: 1 }), validate({ n: 'x' })]).toEqual([true, false]);
});

test('two different types of one name are refused, and so is an unknown draft', () => {
  const Both = record('Both', { a: Item, b: record('Item', {}) });
  expect(() => Both.jsonSchema()).toThrow('Two different types are named Item');
  expect(() => Item['~standard'].jsonSchema.input({ target: 'draft-04' })).toThrow('draft-04 is not supported');
});
