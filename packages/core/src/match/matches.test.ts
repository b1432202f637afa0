import { expect, test } from 'vitest';
import { Decimal, Duration, Instant, Money, record, sealed, t, ValueSet } from '../index.js';
import { matches } from './matches.js';

class Card extends record('Card', { limit: Money, tags: t.list(t.string()) }) {}
class Cash extends record('Cash', {}) {}
class Cheque extends record('Cheque', {}) {}
const Method = sealed('Method', [sealed('Electronic', [Card]), Cash]);
class Payment extends record('Payment', { method: Method, note: t.optional(t.string()) }) {}

const usd = (amount) => Money.of(amount, 'USD');
const card = Card.of(usd(5), ['a']);
const at = Instant.ofEpochMillis;

test.for([
  ['a class', Card, card, new Cash()],
  ['a class, and not its name', Cash, new Cash(), new (record('Cash', {}))()],
  ['a nested union', Method, card, new Cheque()],
  ['a value class', Money, usd(1), Decimal.of(1)],
  ['an amount', usd('1.50'), usd(1.5), usd(2)],
  ['an amount in its currency', usd(1), usd(1), Money.of(1, 'EUR')],
  ['an instant', at(1), at(1), at(2)],
  ['a duration', Duration.of('PT1M'), Duration.of('PT60S'), Duration.of('PT1S')],
  ['a set', ValueSet.of([1, 2]), ValueSet.of([2, 1]), ValueSet.of([1])],
  ['a whole record', card, Card.of(usd(5), ['a']), { ...card }],
  ['a primitive', 1, 1, '1'],
  ['null', null, null, undefined],
  ['a predicate', (n) => n > 1, 2, 1],
  ['a list of that length', ['a'], card.tags, ['a', 'b']],
  ['an absent component', { note: undefined }, Payment.of(card), Payment.of(card, '')],
  ['an absent component, and not a type without it', { note: undefined }, Payment.of(card), card],
  ['a predicate, only where there is such a component', { tags: (tags) => tags.length > 0 }, card, new Cash()],
  ['a key that a plain object leaves out', { a: undefined }, {}, { a: 1 }],
  ['a nested type', { method: Card }, Payment.of(card), Payment.of(new Cash())],
  ['nested components', { method: { limit: usd(5) } }, Payment.of(card), Payment.of(new Cash())],
  ['the currency of Money', { limit: { currency: 'USD' } }, card, card.with({ limit: Money.zero('EUR') })],
  ['components of something', { a: { b: 1 } }, { a: { b: 1 } }, { a: null }],
])('a pattern matches %s', ([, pattern, hit, miss]) => {
  expect([matches(pattern, hit), matches(pattern, miss)]).toEqual([true, false]);
});

test('what only looks like a pattern is refused', () => {
  expect(() => matches(Date, card)).toThrow('Date is not a pattern');
  expect(() => matches(new Date(1), at(1))).toThrow('Date is not a pattern');
  expect(() => matches(/a/, 'a')).toThrow('RegExp is not a pattern');
  expect(() => matches(t.string(), 'a')).toThrow('A type from t is not a pattern');
});
