import { Map as ImmutableMap, Set as ImmutableSet, is } from 'immutable';
import { P, match as peerMatch } from 'ts-pattern';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Instant, Money, record, sealed, t, ValueSet } from './index.js';

class Point extends record('Point', { x: t.int(), y: t.int({ default: 0 }) }) {}
class Label extends record('Label', { text: t.string() }) {}
const Mark = sealed('Mark', [Point, Label]);

describe.for([
  [
    'Zod',
    z.email('is no address'),
    z.object({ a: z.array(z.number()) }),
    z.string().trim(),
    z.any().refine(async () => true),
  ],
  [
    'Valibot',
    v.pipe(v.string(), v.email('is no address')),
    v.object({ a: v.array(v.number()) }),
    v.pipe(v.string(), v.trim()),
    v.pipeAsync(v.any()),
  ],
])('a %s schema as a check', ([, email, nested, trimming, slow]) => {
  const box = (type) => record('Box', { value: type });

  test('runs on every path, in its own words', () => {
    const good = box(t.string({ check: email })).of('ada@example.com');
    expect(() => good.with({ value: 'ada' })).toThrow('Invalid Box: value: is no address');
  });

  test('adds its own path', () => {
    expect(() => box(t.json({ check: nested })).of({ a: [1, 'x'] })).toThrow('value.a[1]: ');
  });

  test('checks and does not transform', () => {
    expect(box(t.string({ check: trimming })).of(' a ').value).toBe(' a ');
  });

  test('cannot quote a secret', () => {
    expect(() => box(t.secret(t.json({ check: nested }))).of({ a: ['hunter2'] })).toThrow(/value: is not valid$/);
  });

  test('cannot be async', () => {
    expect(() => box(t.string({ check: slow })).of('a')).toThrow('cannot be async');
  });
});

describe('Standard Schema', () => {
  test('a record and a union validate without throwing', () => {
    expect(Point['~standard']).toMatchObject({ version: 1, vendor: 'annal' });
    expect(Point['~standard'].validate({ x: 1 })).toStrictEqual({ value: Point.of(1, 0) });
    expect(Mark['~standard'].validate({ type: 'Label' })).toStrictEqual({
      issues: [{ path: ['text'], message: 'is required' }],
    });
  });

  test('Zod’s printer for any Standard Schema reads the issues', () => {
    const { issues } = record('Line', { points: t.list(Point) })['~standard'].validate({ points: [{ x: 'a' }] });
    expect(z.prettifyError({ issues })).toContain('points[0].x');
  });

  test('a record can be the check of a JSON component', () => {
    const Box = record('Box', { value: t.json({ check: Point }) });
    expect(Box.of({ x: 1 }).value).toEqual({ x: 1 });
    expect(() => Box.of({ x: 'a' })).toThrow('value.x: must be an integer');
  });

  test('Zod rebuilds a union from its Standard JSON Schema', () => {
    const rebuilt = z.fromJSONSchema(Mark['~standard'].jsonSchema.input({ target: 'draft-2020-12' }));
    const inputs = [{ type: 'Point', x: 1 }, { type: 'Point', x: 1.5 }, { type: 'Label' }];
    expect(inputs.map((input) => rebuilt.safeParse(input).success)).toEqual([true, false, false]);
  });
});

describe('Immutable.js', () => {
  test('looks records up by value, also once it hashes them', () => {
    const map = ImmutableMap(Array.from({ length: 1000 }, (_, n) => [Point.of(n, -n), n]));
    expect([map.get(Point.of(700, -700)), map.get(Point.of(-700, 700)), map.size]).toEqual([700, undefined, 1000]);
  });

  test('and money, times and collections too', () => {
    const values = (n) => [Money.of(n, 'USD'), Instant.ofEpochMillis(n), ValueSet.of([n])];
    expect(ImmutableSet([1, 2, 3, 4, 1, 2, 3, 4].flatMap(values)).size).toBe(12);
    expect([is(Point.of(1), Point.of(1)), is(Point.of(1), Point.of(2))]).toEqual([true, false]);
  });
});

test('ts-pattern matches by name, by class and by component', () => {
  const describeMark = (mark) =>
    peerMatch(mark)
      .with({ $type: 'Point', x: 0 }, () => 'on the axis')
      .with(P.instanceOf(Point), ({ x }) => x)
      .with({ text: P.select() }, (text) => text)
      .exhaustive();
  expect([Point.of(0), Point.of(2), Label.of('a')].map(describeMark)).toEqual(['on the axis', 2, 'a']);
});
