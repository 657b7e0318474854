import { expect, test } from 'vitest';
import * as r from '../index.js';

test('the first of ties wins, and a missing key only if all are missing', () => {
  const words = ['', 'bb', 'a', 'cc', 'd'];
  const size = (word: string) => word.length || undefined;
  expect([r.minBy(words, size), r.maxBy(words, size)]).toEqual(['a', 'bb']);
  expect([r.minBy([1, 2], () => NaN), r.maxBy([], size)]).toEqual([1, undefined]);
  expect(r.pipe(words, r.minBy(r.descending(size)))).toBe('bb');
});
