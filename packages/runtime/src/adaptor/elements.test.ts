import { expect, test } from 'vitest';
import * as r from '../index.js';

test('keys and values take a plain object', () => {
  expect([...r.keys({ a: 1, b: 2 })]).toEqual(['a', 'b']);
  expect(r.pipe({ a: 1, b: 2 }, r.values, r.sum)).toBe(3);
  expect([...r.keys({ length: 1, 0: 'x' })]).toEqual(['0', 'length']);
  expect(r.values({ a: 1 }).traits.writable).toBe(false);
});

test.each([
  ['keys', r.keys],
  ['values', r.values],
])('%s refuses an element that is no pair', (name, operator) => {
  const error = new TypeError(`${name}: each element must be a [key, value] pair, received "tea"`);
  const members = operator as (range: Iterable<unknown>) => r.View<unknown, r.Indexed>;
  expect(() => r.toArray(members(new Set(['tea'])))).toThrow(error);
  expect(() => members(['tea']).at(0)).toThrow(error);
  expect(() => members(r.filter(['tea'], Boolean)).back()).toThrow(error);
});

test('elements reads the letters of strings', () => {
  expect([...r.elements(['tea', 'cake'], 1)]).toEqual(['e', 'a']);
});
