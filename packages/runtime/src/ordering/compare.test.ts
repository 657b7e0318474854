import { expect, test } from 'vitest';
import * as r from '../index.js';

const MISSING = [NaN, null, undefined, new Date(NaN)];

test.each(MISSING)('min and max skip %s wherever it stands', (missing) => {
  for (const at of [0, 1, 2]) {
    const items: unknown[] = [12, 30];
    items.splice(at, 0, missing);
    expect([r.min(items), r.max(items)]).toEqual([12, 30]);
  }
  expect(r.max([missing, -1])).toBe(-1);
});

test('of missing values alone, min and max give the first', () => {
  expect([r.min([NaN, null]), r.max([null, NaN])]).toEqual([NaN, null]);
});

test('sort puts missing values last, in their order, as sortBy does', () => {
  const items = [undefined, 30, NaN, 12, null, -20];
  const sorted = [-20, 12, 30, undefined, NaN, null];
  expect(r.sort(items)).toEqual(sorted);
  expect(r.sortBy(items, (x) => x)).toEqual(sorted);
});

test('sortInPlace does too, with and without random access', () => {
  const whole = [30, NaN, 12, null, 20];
  r.sortInPlace(whole);
  expect(whole).toEqual([12, 20, 30, NaN, null]);
  const part = [30, NaN, 0, 12];
  r.sortInPlace(r.filter(part, (x) => x !== 0));
  expect(part).toEqual([12, 30, 0, NaN]);
});

test('the searches find their way in what sort gives', () => {
  const items = r.sort([null, 2, NaN, 1, undefined]);
  const bounds = (value: number | null) =>
    [r.lowerBound(items, value), r.upperBound(items, value)].map((cursor) =>
      r.distance(r.begin(items), cursor),
    );
  expect([2, 9, NaN, null].map(bounds)).toEqual([
    [1, 2],
    [2, 2],
    [2, 5],
    [2, 5],
  ]);
});

test('a comparator sees null and NaN', () => {
  const nullFirst = (a: number | null, b: number | null) => (a ?? -1) - (b ?? -1);
  expect(r.sort([1, null], nullFirst)).toEqual([null, 1]);
  expect(r.min([1, null], nullFirst)).toBe(null);
});
