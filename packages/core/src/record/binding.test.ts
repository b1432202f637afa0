import { expect, test } from 'vitest';
import { record, t } from '../index.js';

const point = () => record('Point', { x: t.int() });

test('an extra field fails at every construction, and the error says why', () => {
  class Point extends point() {
    cache = new Map();
  }
  for (const build of [() => new Point({ x: 1 }), () => Point.of(1), () => Point.decode({ x: 1 })]) {
    expect(build).toThrow('Point declares the field cache, but a record is its components and nothing else');
  }
});

test('a field cannot overwrite a component', () => {
  class Point extends point() {
    x = 'text';
  }
  expect(() => Point.of(1)).toThrow('Point declares the field x');
});

test('a constructor cannot change what the record is built from', () => {
  class Point extends point() {
    constructor(x) {
      super({ x });
    }
  }
  expect(() => new Point(1)).toThrow('Point declares a constructor or a field');
});

test('a record class is final, whether or not it has been used', () => {
  class Used extends point() {}
  class Unused extends point() {}
  Used.of(1);
  for (const Parent of [Used, Unused]) {
    class Child extends Parent {}
    expect(() => new Child({ x: 1 })).toThrow('Point is final');
    expect(() => Child.decode({ x: 1 })).toThrow('Point is final');
    expect(Parent.of(1)).toBeInstanceOf(Parent);
  }
});

test('two classes cannot share one declaration', () => {
  const Shared = point();
  class First extends Shared {}
  class Second extends Shared {}
  First.of(1);
  expect(() => new Second({ x: 1 })).toThrow('Point is final');
});

test('a method cannot hide a component, or replace what copying relies on', () => {
  class Hiding extends point() {
    x() {}
  }
  class Overriding extends point() {
    equals() {
      return true;
    }
  }
  class Reshaping extends point() {
    toJSON() {}
  }
  expect(() => Reshaping.of(1)).toThrow('Point cannot override toJSON');
  expect(() => Hiding.of(1)).toThrow('Point has both a component and a method named x');
  expect(() => Overriding.of(1)).toThrow('Point cannot override equals');
});

test('the first record of a class is frozen too, also as a static constant', () => {
  class Point extends point() {
    static ORIGIN = new Point({ x: 0 });
  }
  expect([Point.ORIGIN, Point.of(1)].map(Object.isFrozen)).toEqual([true, true]);
});

test('a record that the first one’s compact constructor builds is frozen', () => {
  const inner = [];
  class Count extends record('Count', { n: t.int() }, { compact: ({ n }) => void (n && inner.push(Count.of(0))) }) {}
  Count.of(1);
  expect(inner.length).toBeGreaterThan(0);
  expect(inner.every(Object.isFrozen)).toBe(true);
});
