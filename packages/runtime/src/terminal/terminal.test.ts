import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { exportsOf, omitted } from '../testing/exports.js';
import { sources } from '../testing/pipelines.js';

const passes = (x: number, index: number): boolean => (x + index) % 4 !== 0;
const fold = (total: number, x: number, index: number): number => total * 2 + x * index;
const byRemainder = (a: number, b: number): number => (a % 3) - (b % 3);
const parity = (x: number): number => x % 2;

function grouped(items: number[]): Map<number, number[]> {
  return new Map(items.map((x) => [parity(x), items.filter((y) => parity(y) === parity(x))]));
}

const pairOf = (x: number): [number, number] => [parity(x), x];
const sameParity = (a: number, b: number): boolean => parity(a) === parity(b);
const bits = (items: number[]): string => items.map(parity).join('');
const digits = (items: number[]): string => items.join('');

function textOrder(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

function firstDifferent(a: string, b: string): number {
  return [...a.padEnd(b.length)].findIndex((letter, at) => letter !== b[at]);
}

function foldedByParity(items: number[]): Map<number, number> {
  const foldOf = (key: number) =>
    items.reduce((t, x, i) => (parity(x) === key ? fold(t, x, i) : t), 1);
  return new Map(items.map((x) => [parity(x), foldOf(parity(x))]));
}

/** A terminal, its arguments, what it gives for these digits, and whether it gets them as pairs. */
type Row = [
  name: keyof typeof r,
  args: unknown[],
  model: (items: number[]) => unknown,
  of?: 'pairs',
];

// biome-ignore format: one terminal a line
const terminals: Row[] = [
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
  ['forEach', [passes], () => undefined],
  ['toMap', [], (xs) => new Map(xs.map(pairOf)), 'pairs'],
  ['toObject', [], (xs) => Object.fromEntries(xs.map(pairOf)), 'pairs'],
  ['toRecord', [], (xs) => Object.fromEntries(xs.map(pairOf)), 'pairs'],
  ['mapObject', [(x: number) => -x], (xs) => Object.fromEntries(xs.map((x) => [parity(x), -x])), 'pairs'],
  ['equal', [[0]], (xs) => digits(xs) === '0'],
  ['equal', [[1, 0], sameParity], (xs) => bits(xs) === '10'],
  ['startsWith', [[0]], (xs) => xs[0] === 0],
  ['startsWith', [[1, 0], sameParity], (xs) => bits(xs).startsWith('10')],
  ['endsWith', [[0]], (xs) => xs.at(-1) === 0],
  ['endsWith', [[1, 0], sameParity], (xs) => bits(xs).endsWith('10')],
  ['mismatch', [[0]], (xs) => firstDifferent(digits(xs), '0')],
  ['mismatch', [[1, 0], sameParity], (xs) => firstDifferent(bits(xs), '10')],
  ['search', [[0]], (xs) => xs.indexOf(0)],
  ['search', [[1, 0], sameParity], (xs) => bits(xs).indexOf('10')],
  ['compareTo', [[4, 4]], (xs) => textOrder(digits(xs), '44')],
  ['compareTo', [[1, 1], byRemainder], (xs) => textOrder(digits(xs.map((x) => x % 3)), '11')],
  ['isSorted', [], (xs) => digits(xs) === digits(xs.sort())],
  ['isSorted', [byRemainder], (xs) => digits(xs) === digits(xs.sort(byRemainder))],
  ['minmax', [], (xs) => (xs.length ? [Math.min(...xs), Math.max(...xs)] : undefined)],
  ['minmax', [byRemainder], (xs) => (xs.length ? [xs.sort(byRemainder)[0], xs.sort((a, b) => byRemainder(b, a))[0]] : undefined)],
  ['reduceRight', [fold, 1], (xs) => xs.reduceRight(fold, 1)],
  ['reduceBy', [parity, fold, () => 1], foldedByParity],
  ['only', [], (xs) => (xs.length === 1 ? xs[0] : undefined)],
];

test('every terminal has a row', () => {
  const names = terminals.map(([name]) => name);
  expect(omitted(exportsOf('terminal'), names)).toEqual([]);
});

test.each(terminals)('%s names itself when it is given no range', (name, args) => {
  const step = (Reflect.get(r, name) as (...args: unknown[]) => (range: unknown) => unknown)(
    ...args,
  );
  expect(() => step(5)).toThrow(new TypeError(`${name}: range must be iterable, received 5`));
});

test.each(terminals)('%s agrees with an array, in both forms', (...[name, args, model, of]) => {
  const terminal = Reflect.get(r, name) as (
    ...args: unknown[]
  ) => (range: Iterable<unknown>) => unknown;
  const property = fc.property(
    fc.array(fc.nat(9), { maxLength: 6 }),
    fc.constantFrom(...sources),
    (items, { make }) => {
      const expected = model([...items]);
      const range = () => (of === 'pairs' ? r.map(make(items), pairOf) : make(items));
      same(terminal(range(), ...args), expected);
      same(terminal(...args)(range()), expected);
    },
  );
  fc.assert(property, { seed: 11 });
});
