import {
  filter,
  find,
  flatMap,
  groupBy,
  join,
  length,
  map,
  pipe,
  range,
  sum,
  sumBy,
  take,
  zipWith,
} from 'remeda';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    pipe(
      numbers,
      filter((x) => x % 2 === 0),
      sumBy((x) => x * 3),
    ),
  records: (orders) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.quantity * order.cents),
      filter((cents) => cents >= 500),
      sum(),
    ),
  strings: (words) =>
    pipe(
      words,
      filter((word) => word.length > 3),
      map((word) => word.toUpperCase()),
      join(' '),
    ),
  characters: (text) => length(filter([...text], (letter) => letter === 'a' || letter === 'e')),
  mapSource: (stock) => sum(filter([...stock.values()], (units) => units < 500)),
  setSource: (ids) =>
    pipe(
      [...ids],
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
    ),
  // `pipe` reads any iterable, though the types of its steps name only arrays.
  typedArray: (samples) =>
    pipe(
      samples as unknown as number[],
      filter((x) => x > 0),
      sumBy((x) => x * x),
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
  toArray: (numbers) => map(numbers, (x) => x * 2 + 1),
  groupBy: (words) =>
    pipe(
      words,
      filter((word) => word.length > 2),
      groupBy((word) => word[0]),
    ),
  windows: (numbers) =>
    length(
      filter(numbers, (c, i) => i >= 2 && numbers[i - 2] < numbers[i - 1] && numbers[i - 1] < c),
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
  zip: ({ prices, units }) => sum(zipWith(prices, units, (price, amount) => price * amount)),
  enumerate: (orders) => filter(range(0, orders.length), (index) => !orders[index].paid),
  flatMap: (baskets) =>
    pipe(
      baskets,
      flatMap((basket) => basket.prices),
      filter((x) => x >= 100),
      sum(),
    ),
};
