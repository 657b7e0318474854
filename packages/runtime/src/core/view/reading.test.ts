import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import * as r from '../../index.js';

test('JSON.stringify prints the elements of a view, and nothing else of its source', () => {
  const users = [
    { name: 'ada', password: 'x' },
    { name: '', password: 'y' },
  ];
  const names = r.pipe(
    users,
    r.filter((user) => user.name),
    r.map((user) => user.name),
  );
  expect(JSON.stringify({ names })).toBe('{"names":["ada"]}');
  expect(() => JSON.stringify(r.iota(0))).toThrow(RangeError);
  expect(() => JSON.stringify(names.begin())).toThrow(TypeError);
});

test('an array with an iterator of its own is read as for…of reads it', () => {
  class Odd extends Array<number> {
    override [Symbol.iterator]() {
      return Array.from(this.values())
        .filter((x) => x % 2)
        .values();
    }
  }
  const items = Odd.from([1, 2, 3]);
  expect(r.toArray(items)).toEqual([1, 3]);
  expect(r.toArray(r.reverse(items))).toEqual([3, 1]);
  expect(r.toArray(r.flatten([items]))).toEqual([1, 3]);
  expect(r.toArray(r.zip(items, items)).flat()).toEqual([1, 1, 3, 3]);
  const bytes = Object.assign(Uint8Array.of(1), { [Symbol.iterator]: () => [7].values() });
  expect(r.toArray(bytes)).toEqual([7]);
});

test('an array of another realm, and a plain subclass, are indexed', () => {
  const kinds = [
    runInNewContext('[1]'),
    runInNewContext('Uint8Array.of(1)'),
    class extends Array {}.of(1),
  ];
  expect(kinds.map((items) => r.all(items).traits.randomAccess)).toEqual([true, true, true]);
});

test.each(['next', 'return'] as const)(
  'a callback cannot call %s on its own iterator',
  (method) => {
    const iterator: Iterator<unknown> = r
      .map([1, 2], () => iterator[method]?.())
      [Symbol.iterator]();
    expect(() => iterator.next()).toThrow(new TypeError(`${method}: iterator is already running`));
    expect(iterator.next().done).toBe(true);
  },
);

test('a count is truncated before it is checked', () => {
  expect([[...r.take([1], -0.5)], [...r.drop([1], -0.5)], [...r.repeat(1, -0.5)]]).toEqual([
    [],
    [1],
    [],
  ]);
  expect(() => r.chunk(0.5)).toThrow('chunk: size must be at least 1, received 0.5');
});
