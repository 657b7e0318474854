import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it splits by truthiness, in one pass', () => {
  expect(r.partition([1, 2, 3].values(), (x) => x % 2)).toEqual([[1, 3], [2]]);
  expect(
    r.pipe(
      'abc',
      r.partition((_, index) => index > 1),
    ),
  ).toEqual([['c'], ['a', 'b']]);
});
