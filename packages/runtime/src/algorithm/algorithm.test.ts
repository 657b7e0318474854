import { deepStrictEqual as same } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as r from '../index.js';
import { Ring, WritableList } from '../testing/containers.js';
import { type AnyView, sources } from '../testing/pipelines.js';

const ascending = (a: number, b: number): number => a - b;
const isEven = (x: number): boolean => x % 2 === 0;
const numbers = fc.array(fc.nat(12), { maxLength: 12 });
const having = (trait: r.Capability) => sources.filter(({ make }) => r.all(make([])).traits[trait]);

interface Rewrite {
  name: string;
  whole(view: AnyView): r.Cursor<number>;
  pair(first: r.Cursor<number, r.Capability>, last: r.Sentinel): r.Cursor<number>;
  model(items: number[]): number[];
}

const rewrites: Rewrite[] = [
  {
    name: 'reverseInPlace',
    whole: r.reverseInPlace,
    pair: r.reverseInPlace,
    model: (xs) => xs.reverse(),
  },
  {
    name: 'sortInPlace',
    whole: r.sortInPlace,
    pair: r.sortInPlace,
    model: (xs) => xs.sort(ascending),
  },
  {
    name: 'fill',
    whole: (view) => r.fill(view, 1),
    pair: (first, last) => r.fill(first, last, 1),
    model: (xs) => xs.fill(1),
  },
];

describe.each(having('writable'))('on a $name', ({ make }) => {
  test.each(rewrites)('$name rewrites a range, a cursor pair or a filtered part', (rewrite) => {
    const property = fc.property(numbers, fc.nat(3), fc.nat(8), (items, skip, length) => {
      const [whole, part, sifted] = [0, 1, 2].map(() => r.all(make(items)) as AnyView);
      same(rewrite.whole(whole).equals(whole.end()), true);
      same([...whole], rewrite.model([...items]));

      const first = r.next(part.begin(), skip, part.end());
      const last = r.next(first, length, part.end());
      same(rewrite.pair(first, last).equals(last), true);
      const middle = rewrite.model(items.slice(skip, skip + length));
      same([...part], [...items.slice(0, skip), ...middle, ...items.slice(skip + length)]);

      rewrite.whole(r.filter(sifted, isEven) as unknown as AnyView);
      const evens = rewrite.model(items.filter(isEven));
      same(
        [...sifted],
        items.map((x) => (isEven(x) ? evens.shift() : x)),
      );
    });
    fc.assert(property, { seed: 7 });
  });

  test('copy returns the cursor after what it wrote', () => {
    const target = r.all(make([0, 0, 0, 9])) as AnyView;
    expect(r.copy(new Set([3]), r.copy([1, 2], target)).read()).toBe(9);
    expect([...target]).toEqual([1, 2, 3, 9]);
  });
});

test.each(having('forward'))('the bounds of a value in a sorted $name', ({ make }) => {
  const property = fc.property(numbers, fc.nat(12), (items, value) => {
    const view = r.all(make(items.sort(ascending))) as AnyView;
    const lower = r.lowerBound(view, value);
    const upper = r.upperBound(lower, view.end(), value);
    same(r.distance(view.begin(), lower), items.filter((x) => x < value).length);
    same(
      [...r.subrange(lower, upper)],
      items.filter((x) => x === value),
    );
  });
  fc.assert(property, { seed: 7 });
});

test('the bounds take a logarithmic number of comparisons', () => {
  const descending = vi.fn((a: number, b: number) => b - a);
  expect(r.upperBound(r.reverse(r.iota(0, 2 ** 40)), 1234, descending).read()).toBe(1233);
  expect(descending.mock.calls.length).toBeLessThanOrEqual(41);
});

test.each([0, 1, 2, 5, 6])('reverseInPlace swaps half of %i elements', (n) => {
  for (const container of [new Ring([...r.iota(0, n)]), new WritableList(r.iota(0, n))]) {
    r.reverseInPlace(container);
    expect(container.writes).toBe(2 * Math.floor(n / 2));
  }
});

test("reverseInPlace uses the engine's reverse on contiguous memory", () => {
  const items = [1, 2, 3];
  const ofArray = vi.spyOn(items, 'reverse');
  r.reverseInPlace(r.begin(items), r.end(items));
  expect(ofArray).toHaveBeenCalledOnce();

  const reversed: number[][] = [];
  class Bytes extends Uint8Array {
    override reverse(): this {
      reversed.push([...this]);
      return super.reverse();
    }
  }
  const bytes = new Bytes([1, 2, 3]);
  r.reverseInPlace(r.drop(bytes, 1));
  expect([reversed, [...bytes]]).toEqual([[[2, 3]], [1, 3, 2]]);
});

test('the algorithms keep to the elements that a view had when they began', () => {
  const items = [1, 2, 9, 3, 4];
  r.fill(
    r.dropWhile(items, (x) => x < 5),
    0,
  );
  expect(items).toEqual([1, 2, 0, 0, 0]);
  const others = [1, 9, 3, 2];
  r.reverseInPlace(r.dropWhile(others, (x) => x < 5));
  expect(others).toEqual([1, 2, 3, 9]);
});

test('sortInPlace is stable', () => {
  const words = ['bb', 'b', 'aa', 'a'];
  r.sortInPlace(words, (a, b) => a.length - b.length);
  expect(words).toEqual(['b', 'a', 'bb', 'aa']);
});

test('iterSwap exchanges elements of two ranges', () => {
  const [items, list] = [[1], new WritableList([2])];
  r.iterSwap(r.begin(items), list.begin());
  expect([items, [...list]]).toEqual([[2], [1]]);
});
