import { expect, test } from 'vitest';
import * as r from '../index.js';

test('flatten and flattenWith are walked backward', () => {
  const rows = [[1, 2], [], [3], []];
  expect([r.flatten(rows).back(), r.prev(r.flatten(rows).end(), 2).read()]).toEqual([3, 2]);
  const joined = r.flattenWith(rows, [0]);
  expect([joined.back(), r.prev(joined.end(), 2).read()]).toEqual([0, 3]);
});
