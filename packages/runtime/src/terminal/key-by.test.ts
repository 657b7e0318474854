import { expect, test } from 'vitest';
import * as r from '../index.js';

const size = (word: string): number => word.length;

test('the last element wins, in the place of the first', () => {
  expect([...r.keyBy(['a', 'bb', 'c'], size)]).toEqual([
    [1, 'c'],
    [2, 'bb'],
  ]);
});

test('`value` says what to hold', () => {
  expect([
    ...r.pipe(
      ['a', 'bb'],
      r.keyBy(size, (_, index) => index),
    ),
  ]).toEqual([
    [1, 0],
    [2, 1],
  ]);
  expect(() => r.keyBy(size, 1 as never)).toThrow('keyBy: value must be a function, received 1');
});
