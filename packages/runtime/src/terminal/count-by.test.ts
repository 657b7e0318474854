import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it counts in order of first appearance, and keeps the keys as they are', () => {
  expect([...r.countBy([1, undefined, '1', 1], (x) => x)]).toEqual([
    [1, 2],
    [undefined, 1],
    ['1', 1],
  ]);
});
