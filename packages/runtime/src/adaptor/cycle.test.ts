import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('the cycle of an empty range ends at once', () => {
  expect([[...r.cycle([])], [...r.cycle(new Set())]]).toEqual([[], []]);
  expect(r.take(r.cycle([]), 3).size()).toBe(0);
});

test('a range that is not indexed is read once, and closed if it is left early', () => {
  const log: string[] = [];
  expect([...r.take(r.cycle(logged([1, 2], log)), 5)]).toEqual([1, 2, 1, 2, 1]);
  expect(r.first(r.cycle(logged([3, 4], log)))).toBe(3);
  expect(log).toEqual(['open', 'read 1', 'read 2', 'open', 'read 3', 'close']);
});

test('an indexed range is jumped over', () => {
  expect(r.pipe([0, 1, 2], r.cycle, r.drop(1e15), r.take(3), r.toArray)).toEqual([1, 2, 0]);
});
