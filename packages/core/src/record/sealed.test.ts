import { expect, test } from 'vitest';
import { record, sealed, t } from '../index.js';

class Circle extends record('Circle', { radius: t.number({ min: 0 }) }) {}
class Square extends record('Square', { side: t.number() }) {}
class Dot extends record('Dot', {}) {}
class Stranger extends record('Stranger', {}) {}
const Solid = sealed('Solid', [Circle, Square]);
const Shape = sealed('Shape', [Solid, Dot, Circle], { tag: 'kind' });

test('the tag comes first in JSON, and picks the class', () => {
  expect(JSON.stringify(Solid.encode(Circle.of(1)))).toBe('{"type":"Circle","radius":1}');
  expect(Solid.decode({ radius: 1, type: 'Circle' })).toStrictEqual(Circle.of(1));
  expect(Circle.encode(Circle.of(1))).toEqual({ radius: 1 });
});

test('a nested union is flattened under the outer tag', () => {
  expect(Shape.variants).toEqual([Circle, Square, Dot]);
  expect(Shape.encode(Square.of(2))).toEqual({ kind: 'Square', side: 2 });
  expect(Shape.decode({ kind: 'Dot' })).toStrictEqual(new Dot());
});

test('as a component it keeps a member, and writes its tag', () => {
  const Drawing = record('Drawing', { shapes: t.list(Shape) });
  const circle = Circle.of(1);
  const drawing = Drawing.of([circle, { kind: 'Dot' }]);
  expect(drawing.shapes[0]).toBe(circle);
  expect(JSON.stringify(drawing)).toBe('{"shapes":[{"kind":"Circle","radius":1},{"kind":"Dot"}]}');
  expect(drawing.update((draft) => Object.assign(draft.shapes[0], { radius: 2 })).shapes[0]).toEqual(Circle.of(2));
});

test.for([
  [{ type: 'Oval' }, 'type: must be one of Circle, Square, got "Oval"'],
  [{ type: 'constructor' }, 'type: must be one of Circle, Square'],
  [{ radius: 1 }, 'type: must be one of Circle, Square'],
  [{ type: 'Circle', radius: -1 }, 'radius: must be at least 0, got -1'],
  [{ type: 'Circle', radius: 1, side: 1 }, 'side: is not a component of Circle'],
  [null, 'must be one of Circle, Square, got null'],
  ['Circle', 'as an object with the key "type"'],
  [new Stranger(), 'got an instance of Stranger'],
])('decode refuses %j', ([input, message]) => {
  expect(() => Solid.decode(input)).toThrow(message);
});

test('it is closed, also to another record with a member’s name', () => {
  const impostor = record('Circle', { radius: t.number() }).of(1);
  const values = [Circle.of(1), new Dot(), impostor, { type: 'Circle', radius: 1 }, undefined];
  expect(values.map(Solid.is)).toEqual([true, false, false, false, false]);
  expect(() => Solid.decode(impostor)).toThrow('Invalid Solid');
  expect(() => Solid.encode(new Dot())).toThrow('Solid.encode needs an instance of Solid');
  expect(() => Solid.variants.push(Dot)).toThrow(TypeError);
  expect(() => Circle.decode({ type: 'Circle', radius: 1 })).toThrow('type: is not a component');
});

test.for([
  [[], 'needs at least one member'],
  [[Circle, record('Circle', {})], 'another member has its name'],
  [[record('Typed', { type: t.string() })], 'its component "type" is named like the tag'],
  [[record('Bare', { n: t.int() }, { unwrapped: true })], 'an unwrapped record has no place for a tag'],
  [[t.string()], 'must be a record class or a sealed union'],
  [[undefined], 'A member of Bad must be a record class'],
])('a declaration is refused: %$', ([members, message]) => {
  expect(() => sealed('Bad', members)).toThrow(message);
});

test('the tag cannot be a key that every object has', () => {
  expect(() => sealed('Bad', [Dot], { tag: '__proto__' })).toThrow('cannot have the tag "__proto__"');
});
