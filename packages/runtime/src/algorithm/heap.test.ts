import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { logged } from '../testing/logged.js';
import { shapes } from '../testing/numbers.js';
import { type AnyView, sources } from '../testing/pipelines.js';

const ascending = (a: number, b: number): number => a - b;
const descending = (a: number, b: number): number => b - a;
const orders = fc.constantFrom(undefined, descending);
const numbers = fc.array(fc.nat(20), { maxLength: 30, size: 'max' });

function hasHeapOrder(items: number[], compare = ascending): boolean {
  const children = (at: number): number[] => items.slice(2 * at + 1, 2 * at + 3);
  return items.every((parent, at) => children(at).every((child) => compare(parent, child) >= 0));
}

test('pushes and pops agree with a sorted array', () => {
  const moves = fc.array(fc.option(fc.nat(20), { freq: 2 }), { maxLength: 80, size: 'max' });
  const property = fc.property(moves, orders, (values, compare) => {
    const [heap, model]: number[][] = [[], []];
    for (const value of values) {
      if (value === null) same(r.popHeap(heap, compare), model.sort(compare ?? ascending).pop());
      else {
        r.pushHeap(heap, value, compare);
        model.push(value);
      }
      ok(heap.length === model.length && hasHeapOrder(heap, compare));
    }
  });
  fc.assert(property, { seed: 5 });
});

test.each(sources.filter(({ make }) => r.all(make([])).traits.writable))(
  'makeHeap arranges a $name, or a part of one',
  ({ make }) => {
    const property = fc.property(numbers, orders, fc.nat(2), (items, compare, skip) => {
      const range = make(items) as AnyView;
      r.makeHeap(skip === 0 ? range : r.drop(range, skip), compare);
      const heap = [...range];
      same(heap.splice(0, skip), items.slice(0, skip));
      ok(hasHeapOrder(heap, compare));
      same(heap.sort(), items.slice(skip).sort());
    });
    fc.assert(property, { seed: 5 });
  },
);

test.each(sources)('isHeap judges a $name', ({ make }) => {
  const property = fc.property(fc.array(fc.nat(2), { maxLength: 7 }), orders, (items, compare) => {
    same(r.isHeap(make(items), compare), hasHeapOrder(items, compare));
  });
  fc.assert(property, { seed: 5 });
});

test('isHeap stops at the first fault, and closes its range', () => {
  const log: string[] = [];
  expect(r.isHeap(logged([1, 2, 3], log))).toBe(false);
  expect(log).toEqual(['open', 'read 1', 'read 2', 'close']);
});

test.each(shapes)("the heap keeps C++'s bounds on $name input", ({ make }) => {
  const items = make(1000);
  const comparisons = (run: (compare: r.Compare<number>) => unknown): number => {
    const compare = countingCalls(ascending);
    run(compare);
    return compare.calls;
  };
  const made = [...items];
  expect(comparisons((compare) => r.makeHeap(made, compare))).toBeLessThanOrEqual(3 * 1000);
  expect(comparisons((compare) => r.isHeap(made, compare))).toBe(999);
  const heap: number[] = [];
  for (const item of items)
    ok(comparisons((compare) => r.pushHeap(heap, item, compare)) <= Math.log2(heap.length));
  for (let size = heap.length; size > 0; size--)
    ok(comparisons((compare) => r.popHeap(heap, compare)) <= 2 * Math.log2(size));
});

test('missing values are the greatest, as they are last in sort', () => {
  const heap = [2, NaN, -1, 3];
  r.makeHeap(heap);
  expect([...heap].map(() => r.popHeap(heap))).toEqual([NaN, 3, 2, -1]);
});

test.each<[string, (heap: number[], compare: r.Compare<number>) => unknown, number[]]>([
  ['makeHeap', r.makeHeap, []],
  ['pushHeap', (heap, compare) => r.pushHeap(heap, 9, compare), [9]],
  ['popHeap', r.popHeap, []],
])('%s loses no element if compare throws', (_name, run, added) => {
  const heap = [8, 7, 6, 5, 4, 3, 2, 1];
  let calls = 0;
  const failing = (a: number, b: number): number => {
    if (++calls === 2) throw new Error('second call');
    return a - b;
  };
  expect(() => run(heap, failing)).toThrow('second call');
  expect(heap.sort()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, ...added]);
});
