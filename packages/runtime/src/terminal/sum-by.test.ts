import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it adds what fn gives for each element and index', () => {
  expect(
    r.pipe(
      ['a', 'bb'],
      r.sumBy((word, index) => word.length * 10 + index),
    ),
  ).toBe(31);
  expect(r.sumBy([], Number)).toBe(0);
  expect(() => r.sumBy(r.iota(0), Number)).toThrow('sumBy: range must be finite');
});
