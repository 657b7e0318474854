import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it drops every falsy value, in each form', () => {
  const items = [0, 1, '', 'a', null, undefined, NaN, false, 0n, []];
  for (const view of [r.compact(items), r.pipe(items, r.compact()), r.pipe(items, r.compact)]) {
    expect([...view]).toEqual([1, 'a', []]);
  }
});
