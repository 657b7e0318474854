import { expect, test } from 'vitest';
import * as r from '../index.js';
import { List } from '../testing/containers.js';

test('a product of bidirectional ranges is walked backward', () => {
  const view = r.cartesianProduct(
    new List([1, 2]),
    r.filter(['a', 'b', 'c'], (x) => x < 'c'),
  );
  expect([view.back(), r.prev(view.end(), 3).read()]).toEqual([
    [2, 'b'],
    [1, 'b'],
  ]);
});

test('a product whose first range is endless has an index', () => {
  expect(r.cartesianProduct(r.iota(0), ['a', 'b']).at(2e9 + 1)).toEqual([1e9, 'b']);
  expect(r.cartesianProduct(r.iota(0), []).at(0)).toBeUndefined();
});
