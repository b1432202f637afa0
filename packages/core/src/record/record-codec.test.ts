import { expect, test } from 'vitest';
import { record, t } from '../index.js';

class Email extends record('Email', { value: t.string({ pattern: /@/ }) }, { unwrapped: true }) {}
class Contact extends record('Contact', { email: Email, others: t.list(Email, { default: [] }) }) {}

test('an unwrapped record is its one component in JSON', () => {
  const contact = Contact.decode({ email: 'a@b' });
  expect(contact.email).toStrictEqual(new Email({ value: 'a@b' }));
  expect(JSON.stringify(contact)).toBe('{"email":"a@b","others":[]}');
  expect(Email.encode(contact.email)).toBe('a@b');
  expect(contact.update((draft) => Object.assign(draft.email, { value: 'c@d' })).email).toEqual(Email.of('c@d'));
});

test('its component has no name in a path either', () => {
  expect(() => Contact.decode({ email: 'a@b', others: ['x'] })).toThrow('others[0]: must match /@/, got "x"');
  expect(() => Contact.decode({})).toThrow('email: is required');
});

test.for([
  ['none', {}],
  ['two', { a: t.int(), b: t.int() }],
  ['an optional one', { a: t.optional(t.int()) }],
  ['a nullable one', { a: t.nullable(t.int()) }],
  ['JSON, which may be null', { a: t.json() }],
  ['null', { a: t.literal(null) }],
])('a record cannot be unwrapped if its components are %s', ([, components]) => {
  expect(() => record('Bad', components, { unwrapped: true })).toThrow('Bad can be unwrapped only if');
});

test('encode gives a fresh object in declared order, without what is absent', () => {
  const Note = record('Note', { b: t.int(), a: t.int(), c: t.optional(t.int()) });
  const json = Note.encode(Note.decode({ a: 1, b: 2 }));
  expect(Object.keys(json)).toEqual(['b', 'a']);
  expect(Object.isFrozen(json)).toBe(false);
});
