import { describe, expect, test, vi } from 'vitest';
import { match, record, sealed, t } from '../index.js';

class Circle extends record('Circle', { radius: t.number() }) {}
class Square extends record('Square', { side: t.number() }) {}
class Rectangle extends record('Rectangle', { width: t.number(), height: t.number() }) {}
const Polygon = sealed('Polygon', [Square, Rectangle]);
const circle = Circle.of(1);

describe('a table', () => {
  test('calls the one handler that is named like the record', () => {
    const handlers = { Circle: vi.fn(({ radius }) => radius * 2), Square: vi.fn() };
    expect(match(circle, handlers)).toBe(2);
    expect(handlers.Circle).toHaveBeenCalledExactlyOnceWith(circle);
    expect(handlers.Square).not.toHaveBeenCalled();
  });

  test.for([
    [Square.of(1), 'Square'],
    [undefined, 'undefined'],
    [null, 'null'],
    [{ radius: 1 }, 'an object'],
    [{ $type: 'constructor' }, 'an object'],
    ['Circle', 'a string'],
  ])('throws a clear error if the types were bypassed with %j', ([value, name]) => {
    expect(() => match(value, { Circle: () => 1 })).toThrow(new TypeError(`No case matches ${name}`));
  });
});

describe('a chain', () => {
  const label = (shape) =>
    match(shape)
      .when(Circle, isLarge, () => 'large')
      .when(Rectangle, { width: 1 }, isTall, () => 'pole')
      .when(Rectangle, { width: 1 }, () => 'strip')
      .when(Circle, () => 'small')
      .when(Polygon, ({ $type }) => $type)
      .exhaustive();
  const isLarge = ({ radius }) => radius > 10;
  const isTall = ({ height }) => height > 10;

  test('takes the first case that fits', () => {
    const shapes = [Circle.of(11), circle, Rectangle.of(1, 11), Rectangle.of(1, 2), Rectangle.of(2, 11), Square.of(1)];
    expect(shapes.map(label)).toEqual(['large', 'small', 'pole', 'strip', 'Rectangle', 'Square']);
  });

  test('runs no guard of another type, and nothing after a case has fitted', () => {
    const never = vi.fn();
    const fitted = match(circle)
      .when(Square, never, never)
      .when(Circle, () => undefined)
      .when(Circle, never, never);
    expect([fitted.otherwise(never), fitted.exhaustive()]).toEqual([undefined, undefined]);
    expect(never).not.toHaveBeenCalled();
  });

  test('gives the value to its default, or throws without one', () => {
    const open = match(circle).when(Square, () => 1);
    expect(open.otherwise((value) => value)).toBe(circle);
    expect(() => open.exhaustive()).toThrow('No case matches Circle');
    expect(() => match([undefined, circle]).exhaustive()).toThrow('No case matches [undefined, Circle]');
  });

  test('can be branched', () => {
    const start = match(circle).when(Square, () => 'square');
    expect(['a', 'b'].map((name) => start.when(Circle, () => name).exhaustive())).toEqual(['a', 'b']);
  });

  test('matches several values at once', () => {
    const meet = (a, b) =>
      match([a, b])
        .when([Circle, Circle], ([first, second]) => first.radius + second.radius)
        .when([undefined, match.any], () => 'first')
        .when([match.any, Polygon], () => 'corner')
        .otherwise(() => 'other');
    const results = [meet(circle, circle), meet(undefined, circle), meet(circle, Square.of(1)), meet(null, circle)];
    expect(results).toEqual([2, 'first', 'corner', 'other']);
  });
});
