import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it collects pairs in each form, and a later key wins', () => {
  const pairs = r.zip('aba', r.iota(1));
  const results = [r.toRecord(pairs), r.pipe(pairs, r.toRecord()), r.pipe(pairs, r.toRecord)];
  for (const result of results) expect(result).toEqual({ a: 3, b: 2 });
});

test('its errors name it', () => {
  expect(() => r.toRecord([1] as never)).toThrow('toRecord: each element must be a [key');
});
