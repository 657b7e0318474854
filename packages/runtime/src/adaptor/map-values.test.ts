import { expect, test, vi } from 'vitest';
import * as r from '../index.js';

test('fn gets the value and the key, of an object or of a pair', () => {
  const both = (...args: unknown[]) => args;
  expect([...r.mapValues({ a: 1 }, both)]).toEqual([['a', [1, 'a']]]);
  expect([...r.pipe(new Map([[1, 2]]), r.mapValues(both))]).toEqual([[1, [2, 1]]]);
});

test('it computes only the values that are read', () => {
  const fn = vi.fn((x: number) => x * 10);
  expect(r.mapValues({ a: 1, b: 2 }, fn).at(1)).toEqual(['b', 20]);
  expect(fn).toHaveBeenCalledTimes(1);
});
