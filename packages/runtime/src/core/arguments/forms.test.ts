import { expect, test } from 'vitest';
import * as typed from '../../index.js';

/** The package as JavaScript sees it. */
const r = typed as unknown as Record<keyof typeof typed, (...args: unknown[]) => unknown>;
const items = [3, 1, 3];
const plain = (result: unknown) => JSON.parse(JSON.stringify(result));

test.each<[keyof typeof typed, unknown[], unknown]>([
  ['min', [], 1],
  ['max', [], 3],
  ['sort', [], [1, 3, 3]],
  ['distinct', [], [3, 1]],
  ['join', [], '3,1,3'],
  ['slice', [1], [1, 3]],
])('%s takes undefined for its optional argument', (name, required, expected) => {
  expect(plain(r[name](items, ...required, undefined))).toEqual(expected);
  expect(plain(r.pipe(items, r[name](...required, undefined)))).toEqual(expected);
});

test('the initial value of reduce may be undefined', () => {
  expect(r.reduce([1], (total: unknown, x: number) => [total, x], undefined)).toEqual([
    undefined,
    1,
  ]);
});

test.each<[keyof typeof typed, unknown]>([
  ['min', 1],
  ['max', 3],
  ['sort', [1, 3, 3]],
  ['distinct', [3, 1]],
  ['distance', 3],
  ['flat', [3, 1, 3]],
])('%s is a callback, and ignores the index', (name, expected) => {
  expect(plain(r.map([items, items], r[name]))).toEqual([expected, expected]);
  expect(plain([items, items].map(r[name]))).toEqual([expected, expected]);
});

test('what is neither a callback nor an index is refused', () => {
  expect(() => r.sort(items, -1)).toThrow('sort: compare must be a function, received -1');
  expect(() => r.max(items, 'age')).toThrow('max: compare must be a function, received "age"');
  expect(() => r.distinct(items, null)).toThrow('distinct: key must be a function, received null');
  expect(() => r.max(undefined, 0)).toThrow('max: range must be iterable, received undefined');
});

test.each<[keyof typeof typed, unknown]>([
  ['union', [1, 2, 3]],
  ['intersection', []],
  ['difference', [1]],
])('%s refuses a third range, but folds a list of ranges', (name, expected) => {
  const ranges = [[1, 2], [2], [3]];
  expect(() => r[name](...ranges)).toThrow(
    new TypeError(`${name}: takes two ranges, received a third argument; apply it twice`),
  );
  expect(plain(r.reduce(ranges, r[name]))).toEqual(expected);
});
