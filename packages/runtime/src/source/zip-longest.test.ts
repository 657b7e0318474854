import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('zipLongest leaves a range alone once it has ended, and closes the others from the right', () => {
  const log: string[] = [];
  const parts = [logged([1, 2], log, 'A'), logged([], log, 'B'), logged([3, 4], log, 'C')];
  expect(r.first(r.zipLongest(...parts))).toEqual([1, undefined, 3]);
  expect(log.join(', ')).toBe('openA, openB, openC, readA 1, readC 3, closeC, closeA');
});

test('zipLongest does not pull a range again after its end', () => {
  let pulls = 0;
  const next = () => ({ done: ++pulls === 1, value: 9 });
  const tuples = [...r.take(r.zipLongest({ [Symbol.iterator]: () => ({ next }) }, 'ab'), 3)];
  expect([tuples, pulls]).toEqual([
    [
      [undefined, 'a'],
      [undefined, 'b'],
    ],
    1,
  ]);
});

test('an element that is undefined is no end, and no ranges give no tuples', () => {
  expect([...r.zipLongest([undefined], [])]).toEqual([[undefined, undefined]]);
  expect([...r.zipLongest()]).toEqual([]);
});
