import { expect, test, vi } from 'vitest';
import * as r from './index.js';
import { List } from './testing/containers.js';

const isEven = (x: number): boolean => x % 2 === 0;

test('any function of a range is a step, and composes', () => {
  const slice = (from: number, to: number) => (text: string) => text.slice(from, to);
  const step = r.compose(
    slice(1, 6),
    r.dropWhile((c) => c !== '3'),
  );
  expect(r.pipe('01234567', step, r.join(''))).toBe('345');
});

test('ref of a view has the members of the view', () => {
  const view = r.ref(r.take(r.codeUnits('cosmos'), 3));
  expect([view.empty(), view.size(), view.front()]).toEqual([false, 3, 'c']);
  expect(r.prev(view.end()).read()).toBe('s');
  expect(view.base().size()).toBe(3);
});

test('all writes through', () => {
  const items = [0, 1];
  r.all(items).set(0, 10);
  expect(items).toEqual([10, 1]);
});

test('concat writes through to the right part', () => {
  const a = [6, 7];
  const view = r.concat([1, 2, 3], [4, 5], a, r.single(8));
  view.set(6, 42);
  expect([view.size(), a[1]]).toEqual([8, 42]);
});

test('concat with a list can be reversed, but not indexed', () => {
  const view = r.concat([1, 2], new List([3, 4]));
  expect(view.traits.reversible).toBe(true);
  expect([...r.reverse(view)]).toEqual([4, 3, 2, 1]);
  // @ts-expect-error a list has no index
  expect(() => view.set(0, 1)).toThrow(
    new TypeError('set: view must be randomAccess, lost at concat'),
  );
  // @ts-expect-error a list has no index
  expect(() => view.at(0)).toThrow(new TypeError('at: view must be randomAccess, lost at concat'));
});

test('filter has a front, a back and its test', () => {
  const view = r.filter([0, 1, -2, 3, -4, -5, 6], (x) => x < 3);
  expect([view.front(), view.back(), view.pred()(6)]).toEqual([0, -5, false]);
});

test('take gives no more than there is', () => {
  expect([0, 1, 2, 3, 4].map((n) => [...r.take([1, 2, 3], n)].length)).toEqual([0, 1, 2, 3, 3]);
});

test('countIf counts the values of a Map', () => {
  const years = new Map(Object.entries({ ada: 1815, alan: 1912, charles: 1791, margaret: 1936 }));
  expect(r.countIf(r.values(years), isEven)).toBe(2);
});

test('next and prev stop at their bound', () => {
  const items = [3, 1, 4];
  expect(r.next(r.begin(items), 2).read()).toBe(4);
  expect(r.next(r.begin(items), 42, r.end(items)).equals(r.end(items))).toBe(true);
  const second = r.prev(r.end(items), 2);
  expect(second.read()).toBe(1);
  expect(r.prev(second, 42, r.begin(items)).read()).toBe(3);
});

test('distance has a sign', () => {
  const items = [3, 1, 4];
  expect(r.distance(r.begin(items), r.end(items))).toBe(3);
  expect(r.distance(r.end(items), r.begin(items))).toBe(-3);
  expect(r.distance(items)).toBe(3);
});

test('reverseInPlace writes through filter', () => {
  const items = [1, 2, 3, 4, 5, 6];
  r.reverseInPlace(r.filter(items, isEven));
  expect(items).toEqual([1, 6, 3, 4, 5, 2]);
});

test('at jumps over what it skips', () => {
  const f = vi.fn((x: number) => x + 1);
  expect(r.pipe(r.iota(0, 1e15), r.map(f), r.reverse(), r.drop(1e14)).at(5)).toBe(9e14 - 5);
  expect(f.mock.calls).toEqual([[9e14 - 6, 9e14 - 6]]);
});
