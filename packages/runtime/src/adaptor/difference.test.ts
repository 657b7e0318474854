import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it keeps repeats, and sees changes to `other`', () => {
  const other = [2];
  const view = r.difference([1, 2, 1, 3], other);
  expect([...view]).toEqual([1, 1, 3]);
  other.push(1);
  expect(r.toArray(view)).toEqual([3]);
});

test('the input may be endless, but not `other`', () => {
  expect(r.pipe(r.iota(0), r.difference([0, 1]), r.first)).toBe(2);
  expect(() => r.difference(r.iota(0))).toThrow('difference: other must be finite');
});
