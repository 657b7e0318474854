import { ok, deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as r from '../index.js';
import { countingCalls } from '../testing/counting-calls.js';
import { seededNumbers, shapes } from '../testing/numbers.js';
import { type AnyView, sources } from '../testing/pipelines.js';

const ascending = (a: number, b: number): number => a - b;
const sorted = (items: Iterable<number>): number[] => [...Float64Array.from(items).sort()];

/** `after` holds the elements of `before`, parted at `n` as a sort would part them. */
function checkSelected(before: number[], after: number[], n: number): void {
  const expected = sorted(before);
  same(sorted(after), expected);
  if (n === before.length) return;
  same(after[n], expected[n]);
  ok(after.every((x, index) => (index < n ? x <= after[n] : x >= after[n])));
}

test.each(sources.filter(({ make }) => r.all(make([])).traits.writable))(
  'it selects between two cursors of a $name, and leaves the rest alone',
  ({ make }) => {
    const numbers = fc.array(fc.nat(40), { maxLength: 60, size: 'max' });
    const orders = fc.constantFrom(undefined, ascending);
    const property = fc.property(numbers, fc.nat(), orders, (items, pick, compare) => {
      const n = pick % (items.length + 1);
      const view = r.all(make([99, ...items, -1])) as AnyView;
      const last = r.prev(view.end());
      ok(r.nthElement(r.next(view.begin()), last, n, compare).equals(last));
      const after = [...view];
      same([after.shift(), after.pop()], [99, -1]);
      checkSelected(items, after, n);
    });
    fc.assert(property, { seed: 3 });
  },
);

test.each(shapes)('it takes a linear number of comparisons on $name input', ({ make }) => {
  for (const [size, perElement] of [
    [200, 6],
    [3000, 4],
    [30_000, 3],
  ]) {
    const items = make(size);
    for (const n of [0, size / 10, size / 2, size - 1]) {
      const [byCompare, byDefault] = [[...items], [...items]];
      const compare = countingCalls(ascending);
      r.nthElement(byCompare, n, compare);
      r.nthElement(byDefault, n);
      checkSelected(items, byCompare, n);
      same(byDefault, byCompare);
      expect(compare.calls / size, `${n} of ${size}`).toBeLessThan(perElement);
    }
  }
});

/**
 * McIlroy's worst case for any quicksort: the values are decided during the run, and whatever looks
 * like a pivot becomes the least value that is still free.
 */
function worstCase(size: number): { values: number[]; compare: r.Compare<number> } {
  const values = new Array<number>(size).fill(size);
  let decided = 0;
  let candidate = 0;
  const compare = (a: number, b: number): number => {
    if (values[a] === size && values[b] === size) values[a === candidate ? a : b] = decided++;
    if (values[a] === size) candidate = a;
    else if (values[b] === size) candidate = b;
    return values[a] - values[b];
  };
  return { values, compare };
}

test.each([250, 20_000])('it is not quadratic on %i elements that spoil every pivot', (size) => {
  const { values, compare: spoiling } = worstCase(size);
  const compare = countingCalls(spoiling);
  const items = [...r.iota(0, size)];
  r.nthElement(items, size / 2, compare);
  checkSelected(
    values,
    items.map((item) => values[item]),
    size / 2,
  );
  expect(compare.calls).toBeLessThan(3 * size * Math.log2(size));
});

test('missing values go last, as in sort', () => {
  const items = [NaN, 3, null, -1, undefined, 2, 8, -5, 4, 9, 1];
  const found = items.map((_, n) => {
    const copy = [...items];
    r.nthElement(copy, n);
    return copy[n];
  });
  expect(found.slice(0, 8)).toEqual([-5, -1, 1, 2, 3, 4, 8, 9]);
  expect(found.slice(8).map((x) => x ?? NaN)).toEqual([NaN, NaN, NaN]);
});

test.each<[string, r.Compare<number>]>([
  ['always says less', () => -1],
  ['always says greater', () => 1],
  ['knows no ties', (a, b) => (a > b ? 1 : -1)],
  ['gives NaN', () => NaN],
])('a compare that %s loses no element', (_name, compare) => {
  const items = seededNumbers(1000, 5);
  const copy = [...items];
  r.nthElement(copy, 500, compare);
  expect(sorted(copy)).toEqual(sorted(items));
});
