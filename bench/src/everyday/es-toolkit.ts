import { range, sum, sumBy } from 'es-toolkit';
import { filter, find, flatMap, groupBy, join, length, map, pipe, take } from 'es-toolkit/fp';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    sumBy(
      pipe(
        numbers,
        filter((x) => x % 2 === 0),
      ),
      (x) => x * 3,
    ),
  records: (orders) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.quantity * order.cents),
      filter((cents) => cents >= 500),
      sum,
    ),
  strings: (words) =>
    pipe(
      words,
      filter((word) => word.length > 3),
      map((word) => word.toUpperCase()),
      join(' '),
    ),
  characters: (text) =>
    pipe(
      [...text],
      filter((letter) => letter === 'a' || letter === 'e'),
      length(),
    ),
  mapSource: (stock) =>
    pipe(
      [...stock.values()],
      filter((units) => units < 500),
      sum,
    ),
  setSource: (ids) =>
    pipe(
      [...ids],
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
    ),
  // `pipe` reads any iterable, though the types of its steps name only arrays.
  typedArray: (samples) =>
    sumBy(
      pipe(
        samples as unknown as number[],
        filter((x) => x > 0),
      ),
      (x) => x * x,
    ),
  takeSome: ({ orders, wanted }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.id),
      take(wanted),
    ),
  findOne: ({ orders, fromId }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      find((order) => order.id >= fromId),
    ),
  toArray: (numbers) =>
    pipe(
      numbers,
      map((x) => x * 2 + 1),
    ),
  groupBy: (words) =>
    pipe(
      words,
      filter((word) => word.length > 2),
      groupBy((word) => word[0]),
    ),
  windows: (numbers) =>
    pipe(
      numbers,
      filter((c, i) => i >= 2 && numbers[i - 2] < numbers[i - 1] && numbers[i - 1] < c),
      length(),
    ),
  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (const cents of pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.cents),
    )) {
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },
  zip: ({ prices, units }) => sumBy(prices, (price, i) => price * units[i]),
  enumerate: (orders) =>
    pipe(
      range(orders.length),
      filter((index) => !orders[index].paid),
    ),
  flatMap: (baskets) =>
    pipe(
      baskets,
      flatMap((basket) => basket.prices),
      filter((x) => x >= 100),
      sum,
    ),
};
