import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it stops in front of `end`, and its size agrees', () => {
  expect([...r.iota(1.4, 4.4)]).toEqual([1.4, 2.4, 3.4]);
  for (let tenths = -30; tenths <= 30; tenths++) {
    for (const step of [1, 0.1, 0.3, -0.7]) {
      const end = tenths / 10 + 3 * step;
      const view = r.iota(tenths / 10, end, step);
      expect([...view].filter((x) => (step > 0 ? x < end : x > end))).toHaveLength(view.size());
    }
  }
});

test('the step may be negative or fractional, but not 0', () => {
  expect([...r.iota(3, 0, -1)]).toEqual([3, 2, 1]);
  expect([...r.iota(0, 3, -1)]).toEqual([]);
  expect(r.iota(0, undefined, -0.5).at(3)).toBe(-1.5);
  expect(() => r.iota(0, 1, 0)).toThrow(
    new RangeError('iota: step must be finite and not 0, received 0'),
  );
});
