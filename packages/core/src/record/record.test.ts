import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { Decimal, Duration, Instant, Money, record, t, ValidationError } from '../index.js';

class Range extends record('Range', { start: t.int(), end: t.int() }) {
  static of5(start) {
    return new Range({ start, end: start + 5 });
  }

  get length() {
    return this.end - this.start;
  }
}
class Employee extends record('Employee', {
  name: t.string(),
  skills: t.list(t.string(), { default: [] }),
  note: t.optional(t.string()),
}) {}
const range = new Range({ start: 1, end: 5 });

describe('a record', () => {
  test('has its components as own properties, and nothing else', () => {
    range.hashCode();
    expect(Reflect.ownKeys(range)).toEqual(['start', 'end']);
    expect({ ...range }).toEqual({ start: 1, end: 5 });
    const seen = [];
    for (const key in range) seen.push(key);
    expect(seen).toEqual(['start', 'end']);
    expect(range.$type).toBe('Range');
    expect(Range.typeName).toBe('Range');
  });

  test('has methods, getters and static factories', () => {
    expect(Range.of5(2).length).toBe(5);
  });

  test('is of the declared class however it is built', () => {
    const built = [
      Range.of(1, 5),
      Range.of(...range.components()),
      Range.decode({ start: 1, end: 5 }),
      Range.of(0, 5).with({ start: 1 }),
      ...[{ start: 1, end: 5 }].map(Range.decode),
    ];
    for (const value of built) expect(value).toStrictEqual(range);
  });

  test('works without a class of its own, and declared inside a function', () => {
    const declare = () => record('Point', { x: t.int() });
    const [Point, Twin] = [declare(), declare()];
    expect(`${Point.of(1).with({ x: 2 })}`).toBe('Point[x=2]');
    expect(Point.of(1).equals(Twin.of(1))).toBe(false);
  });

  test('can be generic', () => {
    const page = (item) => record('Page', { items: t.list(item) });
    class Ranges extends page(Range) {}
    expect(Ranges.decode({ items: [{ start: 1, end: 5 }] }).items).toStrictEqual([range]);
    expect(() => page(t.int()).of([range])).toThrow('items[0]: must be an integer, got an instance of Range');
  });

  test('is told from an object that only has its prototype', () => {
    const forged = Object.assign(Object.create(Range.prototype), { start: 'x', end: 5 });
    expect([range, forged, { ...range }, null, 1].map(Range.is)).toEqual([true, false, false, false, false]);
    expect(() => record('Holder', { range: Range }).of(forged)).toThrow('range.start: must be an integer');
    expect(() => forged.with({ end: 6 })).toThrow('start: must be an integer');
    expect(() => Range.encode(forged)).toThrow('Range.encode needs an instance of Range');
  });
});

describe('construction', () => {
  test('lists every issue with its path', () => {
    class Plan extends record('Plan', { owner: Employee, ranges: t.list(Range) }) {}
    const build = () => Plan.decode({ owner: { skills: [1] }, ranges: [range, { start: 1.5, end: 2, stop: 3 }] });
    expect(build).toThrow(ValidationError);
    expect(build).toThrow(
      expect.objectContaining({
        typeName: 'Plan',
        issues: [
          { path: ['owner', 'name'], message: 'is required' },
          { path: ['owner', 'skills', 0], message: 'must be a string, got 1' },
          { path: ['ranges', 1, 'start'], message: 'must be an integer, got 1.5' },
          { path: ['ranges', 1, 'stop'], message: 'is not a component of Range' },
        ],
      }),
    );
  });

  test.for([
    { name: 'Ada', nmae: 'x' },
    { name: 'Ada', nmae: undefined },
    { name: 'Ada', note: undefined, nmae: 'x' },
    { name: 'Ada', skills: [], note: 'n', nmae: 'x' },
  ])('names the unknown key in %j', (input) => {
    expect(() => new Employee(input)).toThrow('Invalid Employee: nmae: is not a component of Employee');
  });

  test.for([null, 1, 'text', [], new Map(), new Date(0), range])('refuses %s in place of components', (input) => {
    expect(() => new Employee(input)).toThrow('must be an object with the components of Employee');
    expect(() => Employee.decode(input)).toThrow(ValidationError);
  });

  test('refuses an instance of a foreign class, even one of the right shape', () => {
    class Foreign {
      start = 1;
      end = 5;
    }
    expect(() => record('Holder', { range: Range }).of(new Foreign())).toThrow('got an instance of Foreign');
  });

  test('takes an object without a prototype, or from another realm', () => {
    expect(new Range(Object.assign(Object.create(null), range))).toEqual(range);
    expect(Range.decode(runInNewContext('({ start: 1, end: 5 })'))).toEqual(range);
  });

  test('reads each component once, so a getter cannot change it after its check', () => {
    let reads = 0;
    const input = {
      get start() {
        return reads++ ? 'text' : 1;
      },
      end: 5,
    };
    expect(new Range(input)).toEqual(range);
  });

  test('by position refuses too many and too few values', () => {
    expect(() => Range.of(1, 2, 3)).toThrow('has 2 components, got 3');
    expect(() => Range.of(1)).toThrow('end: is required');
  });
});

describe('with', () => {
  test('gives a checked copy and leaves the original alone', () => {
    expect(range.with({ end: 9 })).toEqual(Range.of(1, 9));
    expect(range.end).toBe(5);
    expect(() => range.with({ end: '9' })).toThrow('end: must be an integer, got "9"');
    expect(() => range.with({ stop: 9 })).toThrow('stop: is not a component of Range');
    expect(() => range.with({ end: undefined })).toThrow('end: is required');
  });

  test('gives the same reference when nothing changes, and shares what is unchanged', () => {
    const ada = Employee.of('Ada', ['a']);
    expect(ada.with({})).toBe(ada);
    expect(ada.with({ name: 'Ada', skills: ['a'] })).toBe(ada);
    expect(ada.with({ name: 'Bo' }).skills).toBe(ada.skills);
  });

  test('takes undefined to clear an optional component, and to restore a default', () => {
    expect(Employee.of('Ada', ['a'], 'n').with({ skills: undefined, note: undefined })).toEqual(Employee.of('Ada'));
  });
});

describe('immutability', () => {
  class Team extends record('Team', {
    members: t.list(Employee),
    scores: t.map(t.string(), t.list(t.int())),
    tags: t.set(t.string()),
    extra: t.json(),
    since: Instant,
  }) {}
  const input = () => ({
    members: [{ name: 'Ada', skills: ['a'] }],
    scores: new Map([['Ada', [1]]]),
    tags: new Set(['x']),
    extra: { deep: { list: [1] } },
    since: new Date(0),
  });

  test('makes a write throw at any depth', () => {
    const team = new Team(input());
    const writes = [
      () => Object.assign(team, { members: [] }),
      () => Object.assign(team, { added: 1 }),
      () => Object.assign(team.members[0], { name: 'Bo' }),
      () => team.members[0].skills.push('b'),
      () => team.scores.get('Ada').push(2),
      () => [...team.scores][0].pop(),
      () => team.tags.toJSON().pop(),
      () => team.extra.deep.list.push(2),
      () => Object.assign(team.since, { epochMillis: 1 }),
      () => delete team.extra.deep,
    ];
    for (const write of writes) expect(write).toThrow(TypeError);
    expect(team).toEqual(new Team(input()));
  });

  test('copies the input, which stays the caller’s to change', () => {
    const given = input();
    const team = new Team(given);
    given.members[0].skills.push('b');
    given.members.pop();
    given.scores.get('Ada').push(2);
    given.scores.clear();
    given.tags.add('y');
    given.extra.deep.list.push(2);
    given.since.setTime(1);
    given.extra = null;
    expect(team).toEqual(new Team(input()));
  });

  test('copies a frozen input that has a mutable child', () => {
    const child = [1];
    const team = new Team({ ...input(), extra: Object.freeze([child]), scores: Object.freeze({ Ada: child }) });
    child.push(2);
    expect([team.extra, team.scores.get('Ada')]).toEqual([[[1]], [1]]);
  });
});

describe('equality', () => {
  test('needs the same type and equal components', () => {
    class Span extends record('Span', { start: t.int(), end: t.int() }) {}
    expect(range.equals(Range.of(1, 5))).toBe(true);
    for (const other of [Range.of(1, 6), Span.of(1, 5), { ...range }, null, undefined, 1]) {
      expect(range.equals(other)).toBe(false);
    }
  });

  test('holds between records without components', () => {
    class Empty extends record('Empty', {}) {}
    expect(new Empty().equals(Empty.decode({}))).toBe(true);
    expect(new Empty().hashCode()).toBe(new Empty().hashCode());
    expect(new Empty().equals(new (record('Other', {}))())).toBe(false);
  });

  test('gives swapped components different hashes', () => {
    const Pair = record('Pair', { a: t.string(), b: t.string() });
    expect(Range.of(5, 1).hashCode()).not.toBe(range.hashCode());
    expect(Pair.of('x', 'y').hashCode()).not.toBe(Pair.of('y', 'x').hashCode());
  });

  test.for([
    ['Money', Money, Money.of('1.50', 'USD'), Money.of(1.5, 'usd'), Money.of('15', 'USD')],
    ['currency', Money, Money.of(1, 'USD'), Money.of(1, 'USD'), Money.of(1, 'EUR')],
    ['Decimal', Decimal, '1.50', 1.5, '1.51'],
    ['Instant', Instant, new Date(0), '1970-01-01T01:00:00+01:00', new Date(1)],
    ['Duration', Duration, 'PT60M', { hours: 1 }, 'PT61M'],
    ['set', t.set(t.int()), [1, 2], [2, 1], [1, 3]],
    ['map', t.map(t.string(), t.int()), { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }],
    ['JSON', t.json(), { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }],
    ['secret', t.secret(t.string()), 'a', 'a', 'b'],
  ])('is seen by test runners, for a %s', ([, type, ...inputs]) => {
    class Box extends record('Box', { value: type }) {}
    const [box, same, other] = inputs.map((value) => new Box({ value }));
    expect(box.hashCode()).toBe(Box.of(inputs[1]).hashCode());
    expect([box.equals(same), box.equals(other)]).toEqual([true, false]);
    expect(box).toEqual(same);
    expect(box).not.toEqual(other);
    assert.deepStrictEqual(box, same);
    assert.notDeepStrictEqual(box, other);
  });
});

describe('output', () => {
  test('toString lists the components that are present', () => {
    expect(`${Employee.of('Ada', ['a', 'b'])}`).toBe('Employee[name=Ada, skills=[a, b]]');
    const Mixed = record('Mixed', { price: Money, map: t.map(t.int(), Range), json: t.json() });
    expect(`${Mixed.of(Money.of(1, 'USD'), [[1, range]], { a: [null] })}`).toBe(
      'Mixed[price=1.00 USD, map={1=Range[start=1, end=5]}, json={a=[null]}]',
    );
  });

  test('toString can be overridden', () => {
    class Tag extends record('Tag', { name: t.string() }) {
      toString() {
        return `#${this.name}`;
      }
    }
    expect(`${record('Post', { tags: t.list(Tag) }).of([Tag.of('a')])}`).toBe('Post[tags=[#a]]');
  });

  test('inspection and JSON.stringify show the components', () => {
    expect(inspect(range)).toBe('Range { start: 1, end: 5 }');
    expect(inspect({ range }, { depth: 0 })).toBe('{ range: [Range] }');
    expect(JSON.stringify(Employee.of('Ada'))).toBe('{"name":"Ada","skills":[]}');
  });
});

describe('names', () => {
  const members = ['with', 'update', 'equals', 'hashCode', 'components', 'toJSON', '$type'];

  test.for([...members, 'toString', 'constructor', '__proto__'])('a component cannot be named %s', (key) => {
    expect(() => record('Bad', { [key]: t.int() })).toThrow(`Bad cannot have a component named "${key}"`);
  });

  test('a declaration refuses what is not a name or not a type', () => {
    expect(() => record('Bad', { __proto__: t.int() })).toThrow('with no key __proto__');
    expect(() => record('toString', {})).toThrow('cannot be named "toString"');
    expect(() => record('', {})).toThrow('cannot be named ""');
    expect(() => record('Bad', { a: t.int })).toThrow('Bad.a must be a component type');
    expect(() => record('Bad', { a: Date })).toThrow('Bad.a must be a component type');
  });

  test.for(['__proto__', 'constructor', 'toString'])('an input key %s is refused by name', (key) => {
    const extra = JSON.parse(`{"${key}":{"polluted":true}}`);
    expect(() => Range.decode({ ...range, ...extra })).toThrow(`${key}: is not a component of Range`);
    expect(() => range.with(extra)).toThrow(`${key}: is not a component of Range`);
    expect({}.polluted).toBeUndefined();
  });

  test.for(['"];throw 1;//', "it's", 'a\\', 'two\nlines\u2028', '`*/', '', '0', 'input'])(
    '%j is only ever a name',
    (key) => {
      const Odd = record(`Odd${key}`, { [key]: t.int() }, { compact: (values) => ({ [key]: Math.abs(values[key]) }) });
      const odd = Odd.decode({ [key]: 1 }).with({ [key]: -2 });
      expect(Odd.encode(odd)).toEqual({ [key]: 2 });
      expect(odd.equals(Odd.of(2))).toBe(true);
      expect(odd.$type).toBe(`Odd${key}`);
    },
  );
});
