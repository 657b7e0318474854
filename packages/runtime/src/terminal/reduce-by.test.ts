import { expect, test, vi } from 'vitest';
import * as r from '../index.js';

const parity = (x: number): number => x % 2;

test('each key has an initial value of its own', () => {
  const sets = r.reduceBy(
    [1, 2, 3],
    parity,
    (seen, x) => seen.add(x),
    () => new Set<number>(),
  );
  expect([...sets]).toEqual([
    [1, new Set([1, 3])],
    [0, new Set([2])],
  ]);
});

test('a fold that gives undefined does not start again', () => {
  const initial = vi.fn(() => undefined);
  r.reduceBy([1, 3, 5], parity, () => undefined, initial);
  expect(initial.mock.calls).toEqual([[]]);
});

test('an initial value that is no function is refused, since the keys would share it', () => {
  expect(() => r.reduceBy(parity, Math.max, 0 as never)).toThrow(
    new TypeError('reduceBy: initial must be a function, received 0'),
  );
});
