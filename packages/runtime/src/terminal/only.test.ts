import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('only pulls two elements at most, and closes its range', () => {
  const log: string[] = [];
  expect(r.only(logged([1, 2, 3], log))).toBeUndefined();
  expect(log).toEqual(['open', 'read 1', 'read 2', 'close']);
});
