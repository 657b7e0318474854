import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it drops only null and undefined, and passes the index of the input', () => {
  const results = [0, null, '', undefined, false];
  expect([...r.filterMap('abcde', (_, index) => results[index])]).toEqual([0, '', false]);
});

test('it names itself in errors', () => {
  expect(() => r.filterMap(1 as never)).toThrow('filterMap: fn must be a function, received 1');
});
