import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('it keeps the order of the input, without repeats, in each traversal', () => {
  const view = r.intersection([3, 1, NaN, 3, 2], [2, 3, NaN]);
  expect([[...view], r.toArray(view)]).toEqual([
    [3, NaN, 2],
    [3, NaN, 2],
  ]);
});

test('it reads `other` before it opens the input', () => {
  const log: string[] = [];
  r.toArray(r.intersection(logged([1], log), logged([2], log, ' other')));
  expect(log).toEqual(['open other', 'read other 2', 'open', 'read 1']);
});
