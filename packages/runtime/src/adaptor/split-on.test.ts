import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('splitOn reads the pattern first, and no further than the end of a match', () => {
  const log: string[] = [];
  expect(r.first(r.splitOn(logged([1, 0, 2], log, 'A'), logged([0], log, 'B')))).toEqual([1]);
  expect(log.join(', ')).toBe('openB, readB 0, openA, readA 1, readA 0, closeA');
});

test('splitOn refuses an endless pattern', () => {
  expect(() => r.splitOn(r.repeat(0))).toThrow(
    new RangeError('splitOn: pattern must be finite, received an endless view; use take first'),
  );
});
