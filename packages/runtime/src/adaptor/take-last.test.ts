import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('it jumps on an indexed view', () => {
  expect([...r.takeLast(r.iota(0, 1e15), 2)]).toEqual([1e15 - 2, 1e15 - 1]);
});

test('it reads any other to its end, when the first element is asked for', () => {
  const log: string[] = [];
  const iterator = r.takeLast(logged([1, 2, 3], log), 2)[Symbol.iterator]();
  expect(log).toEqual(['open']);
  expect(iterator.next().value).toBe(2);
  expect(log).toEqual(['open', 'read 1', 'read 2', 'read 3']);
});

test('it refuses an endless view and a negative count', () => {
  expect(() => r.takeLast(r.iota(0), 1)).toThrow('takeLast: range must be finite');
  expect(() => r.takeLast(-1)).toThrow('takeLast: count must be at least 0, received -1');
});
