// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.
// `fuse()` has no type checker, so the parameters are annotated as an application's would be.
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
import type { Basket, Order } from './data.js';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers: number[]) =>
    pipe(
      numbers,
      filter((x) => x % 2 === 0),
      map((x) => x * 3),
      sum(),
    ),
  records: (orders: Order[]) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.quantity * order.cents),
      filter((cents) => cents >= 500),
      sum(),
    ),
  strings: (words: string[]) =>
    pipe(
      words,
      filter((word) => word.length > 3),
      map((word) => word.toUpperCase()),
      join(' '),
    ),
  characters: (text: string) =>
    pipe(
      text,
      filter((letter) => letter === 'a' || letter === 'e'),
      count(),
    ),
  mapSource: (stock: Map<number, number>) =>
    pipe(
      stock,
      values(),
      filter((units) => units < 500),
      sum(),
    ),
  setSource: (ids: Set<number>) =>
    pipe(
      ids,
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
      toArray(),
    ),
  typedArray: (samples: Float64Array) =>
    pipe(
      samples,
      filter((x) => x > 0),
      map((x) => x * x),
      sum(),
    ),
  takeSome: ({ orders, wanted }: { orders: Order[]; wanted: number }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.id),
      take(wanted),
      toArray(),
    ),
  findOne: ({ orders, fromId }: { orders: Order[]; fromId: number }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      find((order) => order.id >= fromId),
    ),
  toArray: (numbers: number[]) =>
    pipe(
      numbers,
      map((x) => x * 2 + 1),
      toArray(),
    ),
  groupBy: (words: string[]) =>
    pipe(
      words,
      filter((word) => word.length > 2),
      groupBy((word) => word[0]),
    ),
  windows: (numbers: number[]) =>
    pipe(
      numbers,
      slide(3),
      countIf(([a, b, c]) => a < b && b < c),
    ),
  forOf(orders: Order[]) {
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
  zip: ({ prices, units }: { prices: number[]; units: number[] }) =>
    pipe(
      zip(prices, units),
      map(([price, amount]) => price * amount),
      sum(),
    ),
  enumerate: (orders: Order[]) =>
    pipe(
      orders,
      enumerate(),
      filter(([, order]) => !order.paid),
      map(([index]) => index),
      toArray(),
    ),
  flatMap: (baskets: Basket[]) =>
    pipe(
      baskets,
      flatMap((basket) => basket.prices),
      filter((x) => x >= 100),
      sum(),
    ),
};
