import { filter, map, pipe, sum } from '@rangefuse/runtime';

// A generator runs as it is written. The steps after it are fused.
function* changes(prices: Iterable<number>) {
  let previous: number | undefined;
  for (const price of prices) {
    if (previous !== undefined) yield price - previous;
    previous = price;
  }
}

// To fuse it all, replace `changes` with:
// pairwise(), map(([before, after]) => after - before)
export default function losses(prices: number[]) {
  return pipe(
    prices,
    changes,
    filter((change) => change < 0),
    map((change) => -change),
    sum(),
  );
}

export const input = Array.from(
  { length: 20_000 },
  (_, i) => (i * i) % 101,
);

export function handWrittenLoop(prices: number[]) {
  let total = 0;
  for (let i = 1; i < prices.length; i++) {
    const change = prices[i] - prices[i - 1];
    if (change < 0) total -= change;
  }
  return total;
}
