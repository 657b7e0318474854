import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { type AnyView, sources } from '../testing/pipelines.js';

const byHalf = (a: number, b: number): number => (a >> 1) - (b >> 1);
const forward = sources.filter(({ make }) => r.all(make([])).traits.forward);
const sortedNumbers = fc.array(fc.nat(15), { maxLength: 20 }).map((items) => r.sort(items));

test.each(forward)('the searches of a $name agree with a scan, in few comparisons', ({ make }) => {
  const property = fc.property(sortedNumbers, fc.nat(16), (items, value) => {
    const range = make(items) as AnyView;
    const probes = Math.ceil(Math.log2(items.length + 1));
    const ties = items.filter((x) => byHalf(x, value) === 0);
    const below = items.filter((x) => x < value).length;

    const compare = countingCalls(byHalf);
    same(r.binarySearch(range, value), items.includes(value));
    same(r.binarySearch(range, value, compare), ties.length > 0);
    ok(compare.calls <= probes);

    compare.calls = 0;
    same([...r.equalRange(range, value, compare)], ties);
    ok(compare.calls <= 2 * probes);
    same(r.distance(r.begin(range), r.equalRange(range, value).begin()), below);

    const isBelow = countingCalls((x: number) => x < value);
    same(r.distance(r.begin(range), r.partitionPoint(range, isBelow)), below);
    ok(isBelow.calls <= probes);
  });
  fc.assert(property, { seed: 9 });
});

test.each(forward)('the searches take two cursors of a $name', ({ make }) => {
  const view = r.all(make([9, 1, 2, 2, 5, 0])) as AnyView;
  const [first, last] = [r.next(view.begin()), r.next(view.begin(), 5)];
  expect([5, 9, 0].map((x) => r.binarySearch(first, last, x))).toEqual([true, false, false]);
  expect([...r.equalRange(first, last, 2)]).toEqual([2, 2]);
  expect(r.partitionPoint(first, last, (_, index) => index < 3).read()).toBe(5);
});

test('equalRange writes through', () => {
  const items = [1, 2, 2, 5];
  r.fill(r.equalRange(items, 2), 3);
  expect(items).toEqual([1, 3, 3, 5]);
});

test('the searches find missing values last', () => {
  const items = [1, 2, NaN];
  expect([r.binarySearch(items, 3), r.binarySearch(items, NaN)]).toEqual([false, true]);
  expect([...r.equalRange(items, 2)]).toEqual([2]);
});
