import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('it keeps the first of each value, as a Set compares', () => {
  expect([...r.union([2, NaN, 2], [1, NaN, 2])]).toEqual([2, NaN, 1]);
});

test('it opens `other` only on reaching it', () => {
  const log: string[] = [];
  expect(r.pipe([1], r.union(logged([2], log)), r.first)).toBe(1);
  expect(log).toEqual([]);
});
