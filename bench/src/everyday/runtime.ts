// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.
import {
  count,
  countIf,
  enumerate,
  filter,
  find,
  flatMap,
  groupBy,
  join,
  map,
  pipe,
  slide,
  sum,
  take,
  toArray,
  values,
  zip,
} from '@rangefuse/runtime';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    pipe(
      numbers,
      filter((x) => x % 2 === 0),
      map((x) => x * 3),
      sum(),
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
  characters: (text) =>
    pipe(
      text,
      filter((letter) => letter === 'a' || letter === 'e'),
      count(),
    ),
  mapSource: (stock) =>
    pipe(
      stock,
      values(),
      filter((units) => units < 500),
      sum(),
    ),
  setSource: (ids) =>
    pipe(
      ids,
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
      toArray(),
    ),
  typedArray: (samples) =>
    pipe(
      samples,
      filter((x) => x > 0),
      map((x) => x * x),
      sum(),
    ),
  takeSome: ({ orders, wanted }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.id),
      take(wanted),
      toArray(),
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
      toArray(),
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
      slide(3),
      countIf(([a, b, c]) => a < b && b < c),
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
  zip: ({ prices, units }) =>
    pipe(
      zip(prices, units),
      map(([price, amount]) => price * amount),
      sum(),
    ),
  enumerate: (orders) =>
    pipe(
      orders,
      enumerate(),
      filter(([, order]) => !order.paid),
      map(([index]) => index),
      toArray(),
    ),
  flatMap: (baskets) =>
    pipe(
      baskets,
      flatMap((basket) => basket.prices),
      filter((x) => x >= 100),
      sum(),
    ),
};
