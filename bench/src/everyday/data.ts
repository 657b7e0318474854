import { randomLcg } from 'd3-random';
import { memoize } from 'es-toolkit';

export interface Order {
  id: number;
  paid: boolean;
  quantity: number;
  cents: number;
}

export interface Basket {
  prices: number[];
}

type Below = (limit: number) => number;

/** A memoised list of pseudo-random items. Each `seed` in [0, 1) gives another sequence. */
export function lists<T>(
  seed: number,
  item: (below: Below, index: number) => T,
): (size: number) => T[] {
  return memoize((size: number) => {
    const random = randomLcg(seed);
    const below: Below = (limit) => (random() * limit) | 0;
    // `push` keeps the array packed, as one from `JSON.parse` is.
    const items: T[] = [];
    for (let index = 0; index < size; index++) items.push(item(below, index));
    return items;
  });
}

const vocabulary = `a an by of to add and for map sum the each item lazy loop step take view array
  chain index range value cursor filter result source closure element compiler iterator`.split(
  /\s+/,
);

export const numbers = lists(0.1, (below) => below(1000));
export const weights = lists(0.2, (below) => below(4));
export const words = lists(0.3, (below) => vocabulary[below(vocabulary.length)]);

export const orders = lists<Order>(0.4, (below, id) => ({
  id,
  paid: below(10) < 7,
  quantity: 1 + below(4),
  cents: 100 + below(900),
}));

/** `size` prices in all, in baskets of one to seven. */
export function baskets(size: number): Basket[] {
  const items = numbers(size);
  const result: Basket[] = [];
  for (let start = 0; start < size; ) {
    const end = start + 1 + (items[start] % 7);
    result.push({ prices: items.slice(start, end) });
    start = end;
  }
  return result;
}

export const text = (size: number): string => words(size).join(' ').slice(0, size);

export const stock = (size: number): Map<number, number> =>
  new Map(numbers(size).map((units, id) => [id, units]));

export const ids = (size: number): Set<number> =>
  new Set(weights(size).map((offset, index) => 4 * index + offset));

export const samples = (size: number): Float64Array =>
  new Float64Array(numbers(size)).map((x) => x / 500 - 1);
