import { expect, test } from 'vitest';
import * as typed from '../../index.js';

/** The package as JavaScript sees it. */
const r = typed as unknown as Record<keyof typeof typed, (...args: unknown[]) => unknown>;
const items = [1, 2];

test.each<[string, () => unknown]>([
  ['map: range must be iterable, received 5', () => r.map(5, Number)],
  ['filter: test must be a function, received "odd"', () => r.filter('odd')],
  ['take: count must be a number, received "2"', () => r.take('2')],
  ['pipe: each step must be a function, received undefined', () => r.pipe(items, undefined)],
  ['compose: each step must be a function, received 1', () => r.compose(1)],
  ['adaptor: fn must be a function, received null', () => r.adaptor(null)],
  ['concat: needs at least one range, received none', () => r.concat()],
  ['codeUnits: text must be a string, received an array', () => r.codeUnits([])],
  ['flatten: each element must be iterable, received 1', () => r.toArray(r.flatten(items))],
  ['toMap: each element must be a [key, value] pair, received 1', () => r.toMap(items)],
  [
    'reduce: initial must be given when the range is empty, received none',
    () => r.reduce([], Math.max),
  ],
  ['at: index must be a number, received "1"', () => typed.all(items).at('1' as never)],
  ['begin: range must be iterable, received null', () => r.begin(null)],
  ['next: cursor must be a cursor, received an array', () => r.next(items)],
  ['next: n must be a number, received "1"', () => r.next(r.begin(items), '1')],
  ['prev: bound must be a cursor, received 0', () => r.prev(r.end(items), 1, 0)],
  ['prev: view must be bidirectional, lost at source', () => r.prev(r.begin('ab'))],
  ['prev: view must be common, lost at takeWhile', () => r.prev(r.end(r.takeWhile(items, Number)))],
  ['distance: last must be a cursor, received 2', () => r.distance(r.begin(items), 2)],
  ['subrange: last must be a cursor, received undefined', () => r.subrange(r.begin(items))],
  ['fill: view must be writable, lost at iota', () => r.fill(r.iota(0, 2), 0)],
  ['copy: view must be writable, lost at codeUnits', () => r.copy('a', r.codeUnits('b'))],
  ['sortInPlace: compare must be a function, received 1', () => r.sortInPlace(items, 1)],
  ['lowerBound: view must be forward, lost at source', () => r.lowerBound(items.values(), 1)],
  ['iterSwap: b must be a cursor, received 1', () => r.iterSwap(r.begin(items), 1)],
])('TypeError: %s', (text, misuse) => {
  expect(misuse).toThrow(new TypeError(text));
});

const ENDLESS = 'range must be finite, received an endless view; use take first';
const OUTSIDE = 'cursor must stay in its view, but would move';
const odd = typed.filter(items, (x) => x % 2 === 1);

test.each<[string, () => unknown]>([
  ['take: count must be at least 0, received -1', () => r.take(-1)],
  ['drop: count must be at least 0, received NaN', () => r.drop(items, NaN)],
  ['chunk: size must be at least 1, received 0.5', () => r.chunk(0.5)],
  ['iota: start must be finite, received Infinity', () => r.iota(Infinity)],
  [`toArray: ${ENDLESS}`, () => r.toArray(r.common(r.iota(0)))],
  [`reverse: ${ENDLESS}`, () => r.reverse(r.filter(r.repeat(1), Number))],
  [`distance: ${ENDLESS}`, () => r.distance(r.begin(r.iota(0)), r.end(r.iota(0)))],
  [`next: ${ENDLESS}`, () => r.next(r.begin(r.iota(0)), Infinity)],
  [`upperBound: ${ENDLESS}`, () => r.upperBound(r.iota(0), 1)],
  ['read: cursor must be in range, received the end', () => typed.end(items).read()],
  ['write: cursor must be in range, received the end', () => typed.end(items).write(1)],
  [`next: ${OUTSIDE} past the end; pass a bound to stop there`, () => r.next(r.begin(items), 3)],
  [`advance: ${OUTSIDE} past the end; pass a bound to stop there`, () => r.advance(odd.begin(), 2)],
  [
    `prev: ${OUTSIDE} before the first element; pass a bound to stop there`,
    () => r.prev(odd.begin()),
  ],
  ['next: n must be a number, received NaN', () => r.next(r.begin(items), NaN)],
  [
    'distance: first and last must be cursors of one range, received two ranges',
    () => r.distance(r.begin(items), r.end([1, 2])),
  ],
  [
    'subrange: last must not come before first, received one 2 before it',
    () => r.subrange(r.end(items), r.begin(items)),
  ],
  [
    'counted: n must be at most 2, the number of elements left, received 3',
    () => r.counted(r.begin(items), 3),
  ],
  [
    'counted: n must be at most 1, the number of elements left, received 2',
    () => r.toArray(r.counted(odd.begin(), 2)),
  ],
  ['copy: into must have room for every element, received room for 1', () => r.copy(items, [0])],
])('RangeError: %s', (text, misuse) => {
  expect(misuse).toThrow(new RangeError(text));
});

test('a count is truncated', () => {
  expect([...typed.take(items, 1.9)]).toEqual([1]);
  expect(typed.next(typed.begin(items), 1.9).read()).toBe(2);
});

test.each<[keyof typeof typed, unknown[]]>([
  ['sum', [['4', 5]]],
  ['sum', [new Set([1, {}])]],
  ['mean', [['4', '5']]],
  ['sumBy', [[4, 5], String]],
])('%s refuses a total that is no number', (name, args) => {
  expect(() => r[name](...args)).toThrow(
    new TypeError(`${name}: each term must be a number, received a string or an object`),
  );
});

test('a sum of bigints is a TypeError, and one with NaN is NaN', () => {
  expect(() => r.sum([1n, 2n])).toThrow(TypeError);
  expect(r.sum([1, NaN])).toBe(NaN);
});

test.each<[keyof typeof typed, unknown[]]>([
  ['toArray', []],
  ['map', [Number]],
  ['keys', []],
  ['values', []],
  ['entries', []],
  ['mapValues', [Number]],
  ['mapObject', [Number]],
])('%s refuses an async source, and says what to do', (name, args) => {
  async function* pairs() {
    yield ['a', 1];
  }
  const start = `${name}: range must be iterable, received`;
  expect(() => r[name](pairs(), ...args)).toThrow(
    new TypeError(`${start} an async iterable; use @rangefuse/runtime/async`),
  );
  expect(() => r[name](Promise.resolve({ a: 1 }), ...args)).toThrow(
    new TypeError(`${start} a promise; await it, or use @rangefuse/runtime/async`),
  );
});

test('an object with an entry named then is no promise', () => {
  const branches = Object.fromEntries(['if', 'then'].map((name) => [name, () => name]));
  expect([...typed.keys(branches)]).toEqual(['if', 'then']);
});
