import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it spreads arrays by one level, as Array.prototype.flat does', () => {
  const items = ['ada', ['alan', ['grace']], [], null, undefined, new Set([1]), Uint8Array.of(2)];
  expect([...r.flat(items)]).toEqual(items.flat());
  expect(r.pipe(items, r.flat(), r.toArray())).toEqual(items.flat());
});

test('it spreads views, and reads no further than it must', () => {
  expect(r.pipe([-1, r.iota(0)], r.flat, r.take(3), r.toArray)).toEqual([-1, 0, 1]);
});
