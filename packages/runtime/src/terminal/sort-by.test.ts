import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

const keys = [-Infinity, -1n, false, 0.5, true, new Date(2), 3n, '', '10', '9', 'B', 'a'];
const missing = [null, NaN, undefined, new Date(NaN)];
const same = (key: r.SortKey): r.SortKey => key;

test('keys have one order, and missing ones go last in either direction', () => {
  const shuffled = [
    ...missing.slice(0, 2),
    ...keys.slice(5),
    ...missing.slice(2),
    ...keys.slice(0, 5).reverse(),
  ];
  expect(r.sortBy(shuffled, same)).toEqual([...keys, ...missing]);
  expect(r.sortBy(shuffled, r.descending(same))).toEqual([...[...keys].reverse(), ...missing]);
  expect(r.sortBy(shuffled, r.descending(r.descending(same)))).toEqual([...keys, ...missing]);
});

test('it agrees with a stable sort, for any keys and directions', () => {
  const rows = fc.array(
    fc.tuple(fc.integer({ min: 0, max: 5 }), fc.constantFrom('a', 'b'), fc.nat()),
    { size: 'medium' },
  );
  fc.assert(
    fc.property(rows, (items) => {
      expect(r.sortBy(items, (row) => row[0])).toEqual([...items].sort((a, b) => a[0] - b[0]));
      expect(
        r.sortBy(
          items,
          r.descending((row) => row[0]),
          (row) => row[1],
        ),
      ).toEqual([...items].sort((a, b) => b[0] - a[0] || a[1].localeCompare(b[1])));
    }),
    { seed: 2025 },
  );
});

test('each key runs once, as the element arrives, and a Date is read then', () => {
  const log: string[] = [];
  const date = new Date();
  const first = (x: number, index: number) => {
    log.push(`first ${index}`);
    date.setTime(x);
    return date;
  };
  expect(r.sortBy(logged([2, 1], log), first, () => log.push('second'))).toEqual([1, 2]);
  expect(log).toEqual(['open', 'read 2', 'first 0', 'second', 'read 1', 'first 1', 'second']);
});

test('it refuses any other key, and closes the source', () => {
  const log: string[] = [];
  expect(() => r.sortBy(logged([1], log), () => [] as never)).toThrow(
    new TypeError(
      'sortBy: each key must be a number, bigint, string, boolean or Date, received an array',
    ),
  );
  expect(log.at(-1)).toBe('close');
});
