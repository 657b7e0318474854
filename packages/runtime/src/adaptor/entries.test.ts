import { expect, test } from 'vitest';
import * as r from '../index.js';

test('an object is read as Object.entries reads it, once', () => {
  const object = Object.assign(Object.create({ inherited: 0 }), { b: 1, 2: 2, [Symbol()]: 3 });
  const view = r.entries(object as Record<string, number>);
  object.later = 4;
  expect([...view]).toEqual([
    ['2', 2],
    ['b', 1],
  ]);
  expect([view.size(), view.traits.writable]).toEqual([2, false]);
});

test('a range gives fresh pairs', () => {
  const pair = ['a', 1, 'more'];
  expect([...r.entries([pair])]).toEqual([['a', 1]]);
  expect(r.pipe(new Map([[1, 2]]), r.entries, r.toArray)).toEqual([[1, 2]]);
});

test('it refuses what is neither, and an element that is no pair', () => {
  expect(() => r.entries(null as never)).toThrow('entries: range must be iterable, received null');
  expect(() => [...r.entries(['ab'] as never)]).toThrow(
    'entries: each element must be a [key, value] pair, received "ab"',
  );
});
