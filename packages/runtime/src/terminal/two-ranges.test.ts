import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as typed from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { logged } from '../testing/logged.js';
import { sources } from '../testing/pipelines.js';

/** The package as JavaScript sees it. */
const r = typed as unknown as Record<keyof typeof typed, (...args: unknown[]) => unknown>;
type Name = keyof typeof typed;

/** A terminal, what it means on text, and C++'s bound on its comparisons for two sizes. */
type Row = [Name, (a: string, b: string) => unknown, (n: number, m: number) => number];

// biome-ignore format: one terminal a line
const rows: Row[] = [
  ['equal', (a, b) => a === b, Math.min],
  ['startsWith', (a, b) => a.startsWith(b), Math.min],
  ['endsWith', (a, b) => a.endsWith(b), (n, m) => (n < m ? 0 : m)],
  ['mismatch', (a, b) => [...a.padEnd(b.length)].findIndex((bit, at) => bit !== b[at]), Math.min],
  ['search', (a, b) => a.indexOf(b), (n, m) => Math.max(n - m + 1, 0) * m],
  ['compareTo', (a, b) => (a < b ? -1 : Number(a > b)), Math.min],
];
const names = rows.map(([name]) => name);

test.each(rows)('%s agrees with text, on any two kinds of range', (name, model, bound) => {
  const bits = (maxLength: number) => fc.array(fc.nat(1), { maxLength });
  const kinds = fc.constantFrom(...sources);
  const property = fc.property(bits(7), bits(3), kinds, kinds, (a, b, left, right) => {
    const expected = model(a.join(''), b.join(''));
    same(r[name](left.make(a), right.make(b)), expected);
    // The other range is shifted, so that the order of the callback's arguments matters.
    const order = (x: number, y: number): number => x + 5 - y;
    const callback = countingCalls((x: number, y: number) =>
      name === 'compareTo' ? order(x, y) : order(x, y) === 0,
    );
    const shifted = right.make(b.map((bit) => bit + 5));
    same(r.pipe(left.make(a), r[name](shifted, callback)), expected);
    ok(callback.calls <= bound(a.length, b.length));
  });
  fc.assert(property, { seed: 13, numRuns: 500 });
});

// biome-ignore format: one case a line
test.each<[Name, number[], number[], string]>([
  ['equal', [1, 2, 3], [1, 9, 3], 'openA, openB, readA 1, readB 1, readA 2, readB 9, closeB, closeA'],
  ['equal', [1], [1, 2, 3], 'openA, openB, readA 1, readB 1, readB 2, closeB'],
  ['mismatch', [1, 2, 3], [1], 'openA, openB, readA 1, readB 1, readA 2, closeA'],
  ['compareTo', [1, 2], [2, 2], 'openA, openB, readA 1, readB 2, closeB, closeA'],
  ['startsWith', [1, 2, 3], [1], 'openA, openB, readB 1, readA 1, closeA'],
  ['startsWith', [1, 2], [2, 2], 'openA, openB, readB 2, readA 1, closeB, closeA'],
  ['endsWith', [1, 2], [2], 'openB, readB 2, openA, readA 1, readA 2'],
  ['search', [1, 2, 3], [2], 'openB, readB 2, openA, readA 1, readA 2, closeA'],
  ['search', [1], [], 'openB, openA, closeA'],
])('%s of %j and %j stops when it knows, and closes what is open', (name, a, b, events) => {
  const log: string[] = [];
  r[name](logged(a, log, 'A'), logged(b, log, 'B'));
  expect(log.join(', ')).toBe(events);
});

test.each<Name>(['equal', 'startsWith', 'mismatch', 'compareTo'])(
  '%s closes both ranges if its callback throws',
  (name) => {
    const log: string[] = [];
    const fail = (): never => {
      throw new Error('no verdict');
    };
    expect(() => r[name](logged([1], log, 'A'), logged([1], log, 'B'), fail)).toThrow('no verdict');
    expect(log.slice(-2)).toEqual(['closeB', 'closeA']);
  },
);

test('equal reads nothing of indexed ranges whose sizes differ', () => {
  const compute = countingCalls((x: number) => x);
  expect(typed.equal(typed.map([1, 2], compute), [1, 2, 3])).toBe(false);
  expect(compute.calls).toBe(0);
});

test('endsWith jumps over an indexed range', () => {
  expect(typed.endsWith(typed.iota(0, 1e15), [1e15 - 2, 1e15 - 1])).toBe(true);
});

test('by default NaN matches itself, and 0 matches -0', () => {
  const results = names.map((name) => r[name]([NaN, 0], [NaN, -0]));
  expect(results).toEqual([true, true, true, -1, 0, 0]);
});

test('an endless range is refused only where its end is needed', () => {
  const endless = typed.iota(0);
  const finite = names.filter((name) => name !== 'endsWith');
  expect(finite.map((name) => r[name](endless, [0, 1]))).toEqual([false, true, 2, 0, 1]);
  expect(typed.startsWith([0, 1], endless)).toBe(false);
  const error = (start: string) =>
    new RangeError(`${start} must be finite, received an endless view; use take first`);
  expect(() => typed.endsWith(endless, [1])).toThrow(error('endsWith: range'));
  expect(() => typed.endsWith(endless)).toThrow(error('endsWith: suffix'));
  expect(() => typed.search(endless)).toThrow(error('search: pattern'));
});

test.each(names)('%s checks its arguments where the step is made', (name) => {
  expect(() => r[name](5)).toThrow(new RegExp(`^${name}: \\w+ must be iterable, received 5$`));
  expect(() => r[name]([1], [1], [1])).toThrow(
    new RegExp(`^${name}: (same|compare) must be a function, received an array$`),
  );
});
