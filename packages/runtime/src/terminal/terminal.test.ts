import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { test } from 'vitest';
import * as r from '../index.js';
import { sources } from '../testing/pipelines.js';

const passes = (x: number, index: number): boolean => (x + index) % 4 !== 0;
const fold = (total: number, x: number, index: number): number => total * 2 + x * index;
const byRemainder = (a: number, b: number): number => (a % 3) - (b % 3);
const parity = (x: number): number => x % 2;

function grouped(items: number[]): Map<number, number[]> {
  return new Map(items.map((x) => [parity(x), items.filter((y) => parity(y) === parity(x))]));
}

// biome-ignore format: one terminal a line
const terminals: [keyof typeof r, unknown[], (items: number[]) => unknown][] = [
  ['toArray', [], (xs) => xs],
  ['toSet', [], (xs) => new Set(xs)],
  ['to', [Array], (xs) => xs],
  ['to', [Set], (xs) => new Set(xs)],
  ['to', [Float64Array], (xs) => new Float64Array(xs)],
  ['join', [], (xs) => xs.join()],
  ['join', ['-'], (xs) => xs.join('-')],
  ['groupBy', [parity], grouped],
  ['reduce', [fold, 1], (xs) => xs.reduce(fold, 1)],
  ['sum', [], (xs) => xs.reduce((total, x) => total + x, 0)],
  ['count', [], (xs) => xs.length],
  ['countIf', [passes], (xs) => xs.filter(passes).length],
  ['min', [], (xs) => xs.sort()[0]],
  ['max', [], (xs) => xs.sort().at(-1)],
  ['min', [byRemainder], (xs) => xs.sort(byRemainder)[0]],
  ['max', [byRemainder], (xs) => xs.sort((a, b) => byRemainder(b, a))[0]],
  ['first', [], (xs) => xs[0]],
  ['last', [], (xs) => xs.at(-1)],
  ['find', [passes], (xs) => xs.find(passes)],
  ['findIndex', [passes], (xs) => xs.findIndex(passes)],
  ['some', [passes], (xs) => xs.some(passes)],
  ['every', [passes], (xs) => xs.every(passes)],
  ['findLast', [passes], (xs) => xs.filter(passes).at(-1)],
  ['sort', [], (xs) => xs.sort()],
  ['sort', [byRemainder], (xs) => xs.sort(byRemainder)],
  ['sortBy', [parity], (xs) => xs.sort((a, b) => parity(a) - parity(b))],
  ['sortBy', [r.descending(parity), Number], (xs) => xs.sort((a, b) => parity(b) - parity(a) || a - b)],
  ['minBy', [parity], (xs) => xs.find((x) => parity(x) === 0) ?? xs[0]],
  ['maxBy', [parity], (xs) => xs.find((x) => parity(x) === 1) ?? xs[0]],
  ['sumBy', [Math.max], (xs) => xs.reduce((total, x, i) => total + Math.max(x, i), 0)],
  ['mean', [], (xs) => (xs.length ? xs.reduce((total, x) => total + x) / xs.length : undefined)],
  ['countBy', [parity], (xs) => new Map([...grouped(xs)].map(([key, group]) => [key, group.length]))],
  ['keyBy', [parity], (xs) => new Map(xs.map((x) => [parity(x), x]))],
  ['keyBy', [parity, passes], (xs) => new Map(xs.map((x, i) => [parity(x), passes(x, i)]))],
  ['partition', [passes], (xs) => [xs.filter(passes), xs.filter((x, i) => !passes(x, i))]],
  ['includes', [3], (xs) => xs.includes(3)],
];

test.each(terminals)('%s agrees with an array, in both forms', (name, args, model) => {
  const terminal = Reflect.get(r, name) as (
    ...args: unknown[]
  ) => (range: Iterable<number>) => unknown;
  const property = fc.property(
    fc.array(fc.nat(9), { maxLength: 6 }),
    fc.constantFrom(...sources),
    (items, { make }) => {
      const expected = model([...items]);
      same(terminal(make(items), ...args), expected);
      same(terminal(...args)(make(items)), expected);
    },
  );
  fc.assert(property, { seed: 11 });
});
