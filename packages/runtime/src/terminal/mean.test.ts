import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it is the sum over the count, and undefined of nothing', () => {
  expect([r.mean(new Set([1, 2, 6])), r.pipe([], r.mean), r.pipe([1, 2], r.mean())]).toEqual([
    3,
    undefined,
    1.5,
  ]);
});
