import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it gives a fresh array, by `<` or by a comparator, and is stable', () => {
  const items = [10, 9, 1];
  expect([r.sort(items), items]).toEqual([
    [1, 9, 10],
    [10, 9, 1],
  ]);
  expect(
    r.pipe(
      ['bb', 'c', 'aa'],
      r.sort((a, b) => a.length - b.length),
    ),
  ).toEqual(['c', 'bb', 'aa']);
  expect(r.pipe([undefined, 2, 1], r.sort)).toEqual([1, 2, undefined]);
});
