import { expect, test } from 'vitest';
import * as r from '../index.js';

test('dedupe compares as includes does, and may start with undefined', () => {
  expect([...r.dedupe([undefined, undefined, NaN, NaN, 0, -0])]).toEqual([undefined, NaN, 0]);
});

test('dedupe gives the first of a run without reading the rest', () => {
  expect(r.first(r.dedupe(r.repeat(1)))).toBe(1);
});

test('dedupe writes to the first of each run', () => {
  const items = [1, 1, 2, 2, 3];
  r.fill(r.dedupe(items), 2);
  expect(items).toEqual([2, 1, 2, 2, 2]);
});
