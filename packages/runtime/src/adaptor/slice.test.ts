import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

const bounds = [-Infinity, -9, -2, -0.5, 0, 1, 2.5, 9, Infinity];

test('it counts as Array.prototype.slice does, with or without an index', () => {
  const items = [1, 2, 3, 4];
  for (const start of bounds) {
    for (const end of [...bounds, undefined]) {
      expect([...r.slice(items, start, end)]).toEqual(items.slice(start, end));
      expect([...r.slice(start, end)(items.values())]).toEqual(items.slice(start, end));
    }
  }
});

test('it jumps on an indexed view, and reads any other no further than it must', () => {
  expect([...r.slice(r.iota(0, 1e15), -2, -1)]).toEqual([1e15 - 2]);
  const log: string[] = [];
  expect([...r.slice(logged([1, 2, 3], log), 1, 2)]).toEqual([2]);
  expect(log).toEqual(['open', 'read 1', 'read 2', 'close']);
});

test('it refuses NaN, and to start from the back of an endless view', () => {
  expect(() => r.slice(0, NaN)).toThrow(
    new RangeError('slice: end must be a number, received NaN'),
  );
  expect(() => r.slice(r.iota(0), -1)).toThrow('slice: range must be finite');
});
