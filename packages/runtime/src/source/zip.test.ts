import { expect, test } from 'vitest';
import * as r from '../index.js';
import { logged } from '../testing/logged.js';

test('it opens its parts from the left, and closes them from the right', () => {
  const log: string[] = [];
  r.first(r.zip(logged([1], log, ' a'), logged([1], log, ' b'), logged([1], log, ' c')));
  expect(log.filter((event) => !event.startsWith('read')).join()).toBe(
    'open a,open b,open c,close c,close b,close a',
  );
});

test('when one part ends, the others are closed from the right', () => {
  const log: string[] = [];
  r.toArray(r.zip(logged([1], log, ' a'), logged([], log, ' b'), logged([1], log, ' c')));
  expect(log.slice(-2)).toEqual(['close c', 'close a']);
});
