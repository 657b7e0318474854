import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as r from '../index.js';
import { WritableList } from '../testing/containers.js';
import { type AnyView, sources } from '../testing/pipelines.js';

type Subject = [range: AnyView] | [first: r.Cursor<number>, last: r.Sentinel];

/** An algorithm beside its model. A cursor that it returns is modelled as a position. */
interface Rearrangement {
  name: keyof typeof r;
  args(size: number, n: number): unknown[];
  model(items: number[], n: number): { items: number[]; result: number | boolean };
}

const passes = (x: number, index: number): boolean => (x + index) % 3 === 0;

/** Every different order of some digits, as a dictionary lists them. */
function arrangements(items: number[]): string[] {
  if (items.length === 0) return [''];
  return [...new Set(items)].sort().flatMap((head) => {
    const rest = items.filter((_, at) => at !== items.indexOf(head));
    return arrangements(rest).map((tail) => head + tail);
  });
}

function neighbour(items: number[], step: 1 | -1): { items: number[]; result: boolean } {
  const all = arrangements(items);
  const at = all.indexOf(items.join('')) + step;
  return { items: [...all[(at + all.length) % all.length]].map(Number), result: at in all };
}

const rearrangements: Rearrangement[] = [
  {
    name: 'rotate',
    args: (size, n) => [Math.min(n, size)],
    model: (xs, n) => ({
      items: [...xs.slice(n), ...xs.slice(0, n)],
      result: xs.slice(n).length,
    }),
  },
  {
    name: 'partitionInPlace',
    args: () => [passes],
    model: (xs) => ({
      items: [...xs.filter(passes), ...xs.filter((x, i) => !passes(x, i))],
      result: xs.filter(passes).length,
    }),
  },
  {
    // When every draw is 0, each place from the last to the second swaps with the first.
    name: 'shuffle',
    args: () => [() => 0],
    model: (xs) => ({ items: [...xs.slice(1), ...xs.slice(0, 1)], result: xs.length }),
  },
  { name: 'nextPermutation', args: () => [], model: (xs) => neighbour(xs, 1) },
  { name: 'prevPermutation', args: () => [], model: (xs) => neighbour(xs, -1) },
  {
    name: 'nextPermutation',
    args: () => [(a: number, b: number) => b - a],
    model: (xs) => neighbour(xs, -1),
  },
];

function check(
  { name, args, model }: Rearrangement,
  subject: Subject,
  before: number[],
  n: number,
): number[] {
  const algorithm = Reflect.get(r, name) as (...args: unknown[]) => r.Cursor<number> | boolean;
  const result = algorithm(...subject, ...args(before.length, n));
  const expected = model(before, n);
  const first = subject.length === 1 ? r.begin(subject[0]) : subject[0];
  same(typeof result === 'boolean' ? result : r.distance(first, result), expected.result);
  return expected.items;
}

const digits = fc.array(fc.nat(4), { maxLength: 6 });
const isEven = (x: number): boolean => x % 2 === 0;

describe.each(sources.filter(({ make }) => r.all(make([])).traits.writable))(
  'on a $name',
  ({ make }) => {
    test.each(rearrangements)(
      '$name rewrites a range, a cursor pair or a filtered part',
      (algorithm) => {
        const property = fc.property(digits, fc.nat(4), fc.nat(2), (items, n, skip) => {
          const whole = make(items) as AnyView;
          const expected = check(algorithm, [whole], items, n);
          same([...whole], expected);

          const part = r.all(make(items)) as AnyView;
          const first = r.next(part.begin(), skip, part.end());
          const last = r.next(first, 4, part.end());
          const middle = check(algorithm, [first, last], items.slice(skip, skip + 4), n);
          same([...part], [...items.slice(0, skip), ...middle, ...items.slice(skip + 4)]);

          const sifted = make(items);
          const view = r.filter(sifted, isEven) as unknown as AnyView;
          const evens = check(algorithm, [view], items.filter(isEven), n);
          same(
            [...sifted],
            items.map((x) => (isEven(x) ? evens.shift() : x)),
          );
        });
        fc.assert(property, { seed: 7, numRuns: 60 });
      },
    );
  },
);

test('a write that changes what a view selects moves neither the slots nor the result', () => {
  const items = [1, 9, 2, 3];
  const tail = r.dropWhile(items, (x) => x < 5);
  const formerFirst = r.rotate(tail, 1);
  expect([items, formerFirst.read()]).toEqual([[1, 2, 3, 9], 9]);
});

test('nextPermutation visits each different order once, and ends sorted', () => {
  const items = [1, 1, 2, 3, 3];
  const seen: string[] = [];
  do seen.push(items.join(''));
  while (r.nextPermutation(items));
  expect([seen, items]).toEqual([arrangements(items), [1, 1, 2, 3, 3]]);
});

test('eraseIf agrees with filter, and tests each element once', () => {
  const property = fc.property(digits, (items) => {
    const array = [...items];
    const tested: number[][] = [];
    const removed = r.eraseIf(array, (x, index) => tested.push([index, x]) && passes(x, index));
    same(
      array,
      items.filter((x, index) => !passes(x, index)),
    );
    same([removed, tested], [items.length - array.length, [...items.entries()]]);
  });
  fc.assert(property, { seed: 7 });
});

test('a test that throws loses no element that it has not judged', () => {
  const evenUntilFive = (x: number): boolean => {
    if (x === 5) throw new Error('five');
    return isEven(x);
  };
  const [erased, parted] = [0, 1].map(() => [1, 2, 3, 4, 5, 6]);
  const list = new WritableList(parted);
  expect(() => r.eraseIf(erased, evenUntilFive)).toThrow('five');
  expect(() => r.partitionInPlace(parted, evenUntilFive)).toThrow('five');
  expect(() => r.partitionInPlace(list, evenUntilFive)).toThrow('five');
  expect([erased, parted, list.writes]).toEqual([[1, 3, 5, 6], [2, 4, 1, 3, 5, 6], 0]);
});
