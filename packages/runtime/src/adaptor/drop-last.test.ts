import { expect, test, vi } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('it computes none of the last elements of an indexed view', () => {
  const fn = vi.fn((x: number) => x);
  expect(r.pipe([1, 2, 3], r.map(fn), r.dropLast(2), r.toArray)).toEqual([1]);
  expect(fn).toHaveBeenCalledTimes(1);
});

test('it reads any other only `count` ahead', () => {
  const log: string[] = [];
  expect(r.first(r.dropLast(logged([1, 2, 3, 4], log), 2))).toBe(1);
  expect(log).toEqual(['open', 'read 1', 'read 2', 'read 3', 'close']);
});
