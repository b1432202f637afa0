import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { Decimal, Duration, Instant, Money, match, record, sealed, t } from '../index.js';

const box = (type) => record('Box', { value: type });

test('optional is absent from JSON, nullable is null, and neither stands for the other', () => {
  const [Optional, Nullable] = [box(t.optional(Money)), box(t.nullable(Money))];
  expect(JSON.stringify([new Optional(), Nullable.of(null)])).toBe('[{},{"value":null}]');
  expect(() => Optional.of(null)).toThrow('got null');
  expect(() => new Nullable()).toThrow('value: is required');
});

test('optional sets its item’s default aside, and the schema says so', () => {
  const Box = box(t.optional(t.int({ default: 3 })));
  expect(Box.decode({}).value).toBeUndefined();
  expect(Box.jsonSchema({ io: 'input' }).$defs.Box.properties.value).toEqual({ type: 'integer' });
});

test('lazy declares a recursive union', () => {
  const Operand = t.lazy(() => Expression);
  class Leaf extends record('Leaf', { n: t.int() }) {}
  class Sum extends record('Sum', { left: Operand, right: Operand }) {}
  const Expression = sealed('Expression', [Leaf, Sum]);
  const sum = Sum.of(Leaf.of(1), Sum.of(Leaf.of(2), Leaf.of(3)));
  expect(Expression.decode(Expression.encode(sum))).toStrictEqual(sum);
  expect(() => sum.update((draft) => Object.assign(draft.right.left, { n: 0.5 }))).toThrow('right.left.n: must be');
});

test.for([
  [Decimal, { min: '0.5' }, '0.50', '0.49', 'must be at least 0.5, got 0.49'],
  [Money, { min: 0 }, Money.zero('USD'), Money.of('-0.01', 'USD'), 'must be at least 0, got -0.01 USD'],
  [Instant, { max: new Date(0) }, new Date(0), new Date(1), 'must be at most 1970-01-01T00:00:00.000Z'],
  [Duration, { min: 'PT1S', max: { hours: 1 } }, 'PT60M', 'PT61M', 'must be at most PT1H, got PT1H1M'],
])('t.of bounds a value inclusively: %$', ([type, bounds, edge, beyond, message]) => {
  const Box = box(t.of(type, bounds));
  expect(Box.of(edge).value).toEqual(box(type).of(edge).value);
  expect(() => Box.of(beyond)).toThrow(message);
});

test('t.of refuses bounds on a type without an order', () => {
  expect(() => t.of(box(t.int()), { min: 1 })).toThrow('only for Decimal, Money, Instant and Duration');
});

describe('a secret', () => {
  const SECRET = 'hunter2-hunter2';
  class Token extends record('Token', { text: t.secret(t.string({ min: 20 })) }, { unwrapped: true }) {}
  class Login extends record('Login', {
    name: t.string(),
    password: t.secret(t.string({ min: 8, max: 20 })),
    old: t.optional(t.list(t.secret(t.string({ max: 15 })))),
    keys: t.optional(t.secret(t.map(t.string(), t.int()))),
    pin: t.optional(t.secret(t.string(), { check: (text) => text.length === 4 || 'must have four digits' })),
    token: t.optional(Token),
  }) {}
  const Request = sealed('Request', [Login]);
  const Batch = record('Batch', { all: t.list(Request), set: t.set(Login), map: t.map(Login, Login) });
  const login = new Login({
    name: 'Ada',
    password: SECRET,
    old: [SECRET],
    keys: { [SECRET]: 1 },
    token: SECRET.repeat(2),
  });
  const batch = Batch.of([login], [login], [[login, login]]);

  test('is readable, and is stored by encode', () => {
    expect(login.password).toBe(SECRET);
    expect(Batch.decode(Batch.encode(batch))).toStrictEqual(batch);
  });

  test('is not replaced by its placeholder when shown JSON is read back', () => {
    const shown = JSON.parse(JSON.stringify(Login.of('Ada', SECRET)));
    expect(() => Login.decode(shown)).toThrow('password: was hidden by JSON.stringify: use encode');
  });

  test('shows in no output', () => {
    expect(`${Login.of('Ada', SECRET)}`).toBe('Login[name=Ada, password=[secret]]');
    for (const value of [login, login.token, batch, batch.set, batch.map]) {
      for (const text of [`${value}`, JSON.stringify(value), inspect(value, { depth: null, showHidden: true })]) {
        expect(text).toContain('[secret]');
        expect(text).not.toContain('hunter');
      }
    }
  });

  test('shows in no schema as a default', () => {
    for (const type of [t.secret(t.string({ default: SECRET })), t.secret(t.string(), { default: SECRET })]) {
      expect(JSON.stringify(box(type).jsonSchema({ io: 'input' }))).not.toContain('hunter');
    }
  });

  test.for([
    ['password: must have at most 20 characters', () => login.with({ password: SECRET.repeat(2) })],
    ['old: must have at most 15 characters', () => login.with({ old: [`${SECRET}!`] })],
    ['old: must be a list', () => login.with({ old: SECRET })],
    ['keys: must be an integer', () => login.with({ keys: { [SECRET]: SECRET } })],
    ['pin: must have four digits', () => login.with({ pin: SECRET })],
    ['token: must have at least 20 characters', () => login.with({ token: SECRET })],
    ['must be an object', () => Login.decode(SECRET)],
    ['must be one of Login', () => Request.decode(SECRET)],
    ['all[0].password', () => batch.update((draft) => Object.assign(draft.all[0], { password: `${SECRET}${SECRET}` }))],
    ['No case matches Login', () => match(login, {})],
    ['No case matches [Login, a string]', () => match([login, login.password]).exhaustive()],
  ])('shows in no error: %s', ([message, fail]) => {
    expect(fail).toThrow(message);
    expect(fail).toThrow(expect.toSatisfy((error) => !inspect(error, { depth: null }).includes('hunter')));
  });
});
