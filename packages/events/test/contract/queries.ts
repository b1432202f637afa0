import { Decimal, Duration, Instant, Money, record, sealed, t, ValidationError } from '@annal/core';
import { expect, test } from 'vitest';
import { aggregate, domain, view } from '../../src/index.js';
import { failure, start } from '../setup.js';

class Tag extends record('Tag', { text: t.string() }, { unwrapped: true }) {}
class Full extends record('Full', {
  key: t.string(),
  tag: Tag,
  price: Money,
  big: t.bigint(),
  at: Instant,
  wait: Duration,
  done: t.nullable(t.boolean()),
}) {}
class Bare extends record('Bare', { key: t.string() }) {}
const Thing = sealed('Thing', [Full, Bare]);

const things = aggregate({
  name: 'things',
  state: Thing,
  commands: Thing,
  events: Thing,
  decide: (_state, thing) => [thing],
  evolve: (_state, thing) => thing,
});
const all = view({
  name: 'all',
  from: [things],
  value: Thing,
  indexes: ['type', 'tag', 'price.amount', 'price.currency', 'big', 'at', 'wait', 'done'],
  key: (thing) => thing.key,
  evolve: (_row, thing) => thing,
});

const LONG = 'x'.repeat(5000);
const ROWS = [
  ['a', 'b', '10 USD', 10n ** 30n, '2026-01-02T00:00:00Z', 'PT90M', true],
  ['B', 'B', '9.5 EUR', 9n, '2026-01-01T23:00:00-05:00', 'PT2H', false],
  ['c\0', `${LONG}1`, '-3 USD', -20n, '1999-12-31T00:00:00Z', 'PT1S', null],
  ['\uffff', '😀', '9.50 USD', 10n ** 30n + 1n, '2026-01-02T00:00:00Z', 'PT10H', true],
  ['😀', `${LONG}2`, '-20.25 USD', -3n, '2030-01-01T00:00:00Z', 'PT0S', false],
];

export function queryContract(makeStore) {
  async function filled() {
    const app = await start(await makeStore(), domain({ aggregates: [things], views: [all] }));
    const full = ROWS.map(([key, text, price, big, at, wait, done]) => {
      return new Full({ key, tag: new Tag({ text }), price: Money.of(...price.split(' ')), big, at, wait, done });
    });
    await Promise.all([...full, new Bare({ key: LONG })].map((thing) => app.create(things, thing)));
    return app;
  }

  /** Goes through all the pages, two rows at a time. */
  async function keys(app, options, after) {
    const { items, next } = await app.query(all, { ...options, after, limit: 2 });
    return [...items.map(({ key }) => key), ...(next === null ? [] : await keys(app, options, next))];
  }

  test('rows sort by value, either way, across pages', async () => {
    const app = await filled();
    for (const [sort, expected] of [
      [undefined, ['B', 'a', 'c\0', LONG, '\uffff', '😀']],
      ['price.amount', [LONG, '😀', 'c\0', 'B', '\uffff', 'a']],
      ['big', [LONG, 'c\0', '😀', 'B', 'a', '\uffff']],
      ['at', [LONG, 'c\0', 'a', '\uffff', 'B', '😀']],
      ['wait', [LONG, '😀', 'c\0', 'a', 'B', '\uffff']],
      ['done', ['c\0', LONG, 'B', '😀', 'a', '\uffff']],
    ]) {
      expect(await keys(app, { sort })).toEqual(expected);
      expect(await keys(app, { sort, descending: true })).toEqual(expected.toReversed());
    }
  });

  test('rows filter by value, range and absence', async () => {
    const app = await filled();
    for (const [where, expected] of [
      [{ type: 'Bare' }, [LONG]],
      [{ tag: new Tag({ text: 'b' }) }, ['a']],
      [{ tag: `${LONG}2` }, ['😀']],
      [{ 'price.amount': 9.5 }, ['B', '\uffff']],
      [{ 'price.amount': Decimal.of('9.500'), 'price.currency': 'USD' }, ['\uffff']],
      [{ 'price.amount': { lt: '0' } }, ['c\0', '😀']],
      [{ 'price.amount': { gte: -3, lte: '9.5' } }, ['B', 'c\0', '\uffff']],
      [{ big: { gt: 10n ** 30n } }, ['\uffff']],
      [{ at: '2026-01-02T01:00:00+01:00' }, ['a', '\uffff']],
      [{ at: { lt: new Date('2000-01-01T00:00:00Z') } }, ['c\0']],
      [{ wait: { gt: Duration.of('PT1H'), lt: 'PT3H' } }, ['B', 'a']],
      [{ done: 'false' }, ['B', '😀']],
      [{ done: null }, ['c\0', LONG]],
    ]) {
      expect(await keys(app, { where })).toEqual(expected);
    }
    expect(await app.row(all, LONG)).toEqual(new Bare({ key: LONG }));
    expect(await app.row(all, `${LONG}x`)).toBeUndefined();
  });

  test('a page is not shifted by rows that arrive before it', async () => {
    const app = await filled();
    const { next } = await app.query(all, { limit: 2 });
    await app.create(things, new Bare({ key: 'A' }));
    expect(await keys(app, {}, next)).toEqual(['c\0', LONG, '\uffff', '😀']);
  });

  test('a bad query names its cause', async () => {
    const app = await filled();
    const { next } = await app.query(all, { limit: 1 });
    for (const [options, message] of [
      [{ where: { colour: 'red' } }, /"colour" is not an index of this view, which has: type, tag/],
      [{ sort: 'colour' }, /sort: "colour" is not an index/],
      [{ where: { big: 'many' } }, /where\.big: must be a number/],
      [{ where: { big: Number.NaN } }, /where\.big: must be a number/],
      [{ where: { tag: undefined } }, /where\.tag: is undefined/],
      [{ where: { big: { above: 1 } } }, /where\.big\.above: is not one of gt/],
      [{ where: { at: { gt: '2026-01-01T00:00:00' } } }, /where\.at\.gt: .*zone/],
      [{ after: 'nonsense' }, /after: must be the next of an earlier page/],
      [{ after: next, descending: true }, /with the same order/],
      [{ limit: 1001 }, /limit: must be a whole number from 1 to 1000, got 1001/],
    ]) {
      const error = await failure(app.query(all, options));
      expect(error).toBeInstanceOf(ValidationError);
      expect(error.message).toMatch(message);
    }
  });
}
