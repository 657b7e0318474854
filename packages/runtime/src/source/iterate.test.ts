import { expect, test, vi } from 'vitest';
import * as r from '../index.js';

test('iterate ends at null or undefined, but at no other falsy value', () => {
  const chain = [0, '', false, NaN];
  const following = (x: unknown) => chain[chain.findIndex((y) => Object.is(x, y)) + 1];
  expect([...r.iterate<unknown>(0, following)]).toEqual(chain);
  expect([...r.iterate(null, following)]).toEqual([]);
});

test('iterate calls next only for an element that is asked for, and can be read again', () => {
  const double = vi.fn((x: number) => x * 2);
  const powers = r.take(r.iterate(1, double), 3);
  expect([[...powers], double.mock.calls]).toEqual([
    [1, 2, 4],
    [[1], [2]],
  ]);
  expect([[...powers], powers.traits.forward]).toEqual([[1, 2, 4], true]);
});

test('iterate checks next at once', () => {
  expect(() => r.iterate(1, 2 as never)).toThrow(
    new TypeError('iterate: next must be a function, received 2'),
  );
});
