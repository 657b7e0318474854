import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';

test('minmax picks what min and max pick, in three comparisons for each two elements', () => {
  const byTens = (a: number, b: number): number => Math.floor(a / 10) - Math.floor(b / 10);
  const property = fc.property(fc.array(fc.nat(39), { minLength: 1 }), (items) => {
    const compare = countingCalls(byTens);
    same(r.minmax(items, compare), [r.min(items, byTens), r.max(items, byTens)]);
    ok(compare.calls <= 1.5 * (items.length - 1));
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

test('minmax skips missing values as min and max do', () => {
  const values = fc.constantFrom(NaN, null, undefined, -1, 0, -0, 2);
  const property = fc.property(fc.array(values, { minLength: 1, maxLength: 5 }), (items) => {
    same(r.minmax(items), [r.min(items), r.max(items)]);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});
