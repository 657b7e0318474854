import { expect, test } from 'vitest';
import * as r from '../index.js';

test('it gives what Object.fromEntries gives', () => {
  const pairs: [PropertyKey, unknown][] = [
    ['a', 1],
    ['__proto__', { b: 2 }],
    ['toString', 3],
    [Symbol.iterator, 4],
    [0, 5],
    ['a', 6],
  ];
  const object = r.toObject(pairs);
  expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
  const expected = Object.fromEntries(pairs);
  expect(Reflect.ownKeys(object)).toEqual(Reflect.ownKeys(expected));
  for (const [key] of pairs) {
    expect(Object.getOwnPropertyDescriptor(object, key)).toEqual(
      Object.getOwnPropertyDescriptor(expected, key),
    );
  }
});

test('it refuses an element that is no pair', () => {
  expect(() => r.toObject([1] as never)).toThrow(
    'toObject: each element must be a [key, value] pair, received 1',
  );
});
