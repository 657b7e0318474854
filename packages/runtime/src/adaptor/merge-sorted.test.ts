import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { logged } from '../testing/logged.js';

test('it is the stable sort of both, in fewer comparisons than elements', () => {
  const byTens = (a: number, b: number): number => Math.floor(a / 10) - Math.floor(b / 10);
  const sorted = fc.array(fc.nat(49)).map((items) => items.sort(byTens));
  const property = fc.property(sorted, sorted, (left, right) => {
    const compare = countingCalls(byTens);
    const expected = [...left, ...right].sort(byTens);
    same(r.pipe(left, r.mergeSorted(right, compare), r.toArray), expected);
    ok(compare.calls <= Math.max(expected.length - 1, 0));
  });
  fc.assert(property, { seed: 19 });
});

test('it pulls no further than it must, and closes both ranges', () => {
  const log: string[] = [];
  const merged = r.mergeSorted(logged([1, 4, 5], log, 'A'), logged([2, 3], log, 'B'));
  expect(r.toArray(r.take(merged, 2))).toEqual([1, 2]);
  expect(log.join(', ')).toBe('openA, openB, readA 1, readB 2, readA 4, closeB, closeA');
});

test('it merges endless ranges, folds a list of ranges, and puts missing values last', () => {
  expect([...r.take(r.mergeSorted(r.iota(0), r.iota(0.5)), 3)]).toEqual([0, 0.5, 1]);
  const lists: Iterable<number>[] = [[3, NaN], [1], [2, 4]];
  const merged = r.reduce(lists, r.mergeSorted as (a: unknown, b: unknown) => Iterable<number>);
  expect([...merged]).toEqual([1, 2, 3, 4, NaN]);
});
