import { expect, test, vi } from 'vitest';
import * as r from '../index.js';

test('an indexed view is searched from the back', () => {
  const passes = vi.fn((x: number) => x % 2 === 0);
  expect(r.findLast([2, 4, 5], passes)).toBe(4);
  expect(passes.mock.calls).toEqual([
    [5, 2],
    [4, 1],
  ]);
});

test('any other is read from the front', () => {
  const passes = vi.fn((x: number) => x < 3);
  expect(r.pipe(new Set([1, 2, 3]), r.findLast(passes))).toBe(2);
  expect(passes.mock.calls).toEqual([
    [1, 0],
    [2, 1],
    [3, 2],
  ]);
});
