import { expect, test } from 'vitest';
import * as r from '../index.js';

test('with no initial value it starts from the last element, which there must be', () => {
  expect(r.reduceRight(new Set('abc'), (text, x, index) => text + x + index)).toBe('cb1a0');
  expect(() => r.reduceRight([] as number[], Math.max)).toThrow(
    new TypeError('reduceRight: initial must be given when the range is empty, received none'),
  );
  expect(r.reduceRight([], () => undefined, undefined)).toBeUndefined();
});

test('an indexed range is computed from the back, and any other first from the front', () => {
  const events = (range: Iterable<number>): string => {
    const log: string[] = [];
    const computed = r.map(range, (x) => log.push(`map ${x}`) && x);
    r.reduceRight(computed, (_, x) => log.push(`fold ${x}`), 0);
    return log.join(', ');
  };
  expect(events([1, 2])).toBe('map 2, fold 2, map 1, fold 1');
  expect(events(r.filter([1, 2], (x) => x > 0))).toBe('map 1, map 2, fold 2, fold 1');
});
