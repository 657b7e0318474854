import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it keeps the keys of an object or of pairs, and passes them to fn', () => {
  expect(r.mapObject({ a: 1, b: 2 }, (value, key) => key + value)).toEqual({ a: 'a1', b: 'b2' });
  const groups = r.groupBy(['a', 'b', 'cc'], (word) => word.length);
  expect(r.pipe(groups, r.mapObject(r.count))).toEqual({ 1: 2, 2: 1 });
});

test('__proto__ is an ordinary key', () => {
  const mapped = r.mapObject(JSON.parse('{"__proto__":1}'), (value) => ({ value }));
  expect(Object.entries(mapped)).toEqual([['__proto__', { value: 1 }]]);
});

test('its errors name it', () => {
  expect(() => r.mapObject([1] as never, String)).toThrow('mapObject: each element must be a [key');
  expect(() => r.mapObject(r.enumerate(r.iota(0)), String)).toThrow(
    'mapObject: range must be finite',
  );
});
