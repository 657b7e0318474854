import { expect, test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { logged } from '../testing/logged.js';

test('isSorted compares each two neighbours once', () => {
  const compare = countingCalls((a: number, b: number) => a - b);
  expect([r.isSorted(r.iota(0, 50), compare), compare.calls]).toEqual([true, 49]);
});

test('isSorted stops at the first fault, and closes its range', () => {
  const log: string[] = [];
  expect(r.isSorted(logged([2, 1, 3], log))).toBe(false);
  expect(log).toEqual(['open', 'read 2', 'read 1', 'close']);
});

test('isSorted wants missing values last', () => {
  expect(r.isSorted([1, 2, NaN, null, undefined])).toBe(true);
  expect([r.isSorted([NaN, 1]), r.isSorted([null, 1])]).toEqual([false, false]);
});
