import { expect, test } from 'vitest';
import * as r from '../index.js';

test('keys and values take a plain object', () => {
  expect([...r.keys({ a: 1, b: 2 })]).toEqual(['a', 'b']);
  expect(r.pipe({ a: 1, b: 2 }, r.values, r.sum)).toBe(3);
  expect([...r.keys({ length: 1, 0: 'x' })]).toEqual(['0', 'length']);
  expect(r.values({ a: 1 }).traits.writable).toBe(false);
});
