import {
  count,
  filter,
  first,
  flatMap,
  map,
  type Operation,
  pipeSync as pipe,
  reduce,
  skip,
  take,
  toArray,
} from 'iter-ops';
import type { EverydayLane } from './workloads.js';

const sum = (): Operation<number, number> => reduce((total, x) => total + x, 0);

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    pipe(
      numbers,
      filter((x) => x % 2 === 0),
      map((x) => x * 3),
      sum(),
    ).first,
  records: (orders) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.quantity * order.cents),
      filter((cents) => cents >= 500),
      sum(),
    ).first,
  strings: (words) =>
    pipe(
      words,
      filter((word) => word.length > 3),
      map((word) => word.toUpperCase()),
      toArray(),
    ).first?.join(' '),
  characters: (text) =>
    pipe(
      text,
      count((letter) => letter === 'a' || letter === 'e'),
    ).first,
  mapSource: (stock) =>
    pipe(
      stock.values(),
      filter((units) => units < 500),
      sum(),
    ).first,
  setSource: (ids) =>
    pipe(
      ids,
      filter((id) => id % 2 === 0),
      map((id) => id >> 1),
      toArray(),
    ).first,
  typedArray: (samples) =>
    pipe(
      samples,
      filter((x) => x > 0),
      map((x) => x * x),
      sum(),
    ).first,
  takeSome: ({ orders, wanted }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      map((order) => order.id),
      take(wanted),
      toArray(),
    ).first,
  findOne: ({ orders, fromId }) =>
    pipe(
      orders,
      filter((order) => order.paid),
      first((order) => order.id >= fromId),
    ).first,
  toArray: (numbers) =>
    pipe(
      numbers,
      map((x) => x * 2 + 1),
      toArray(),
    ).first,
  groupBy: (words) =>
    pipe(
      words,
      filter((word) => word.length > 2),
      reduce((groups, word) => {
        const group = groups.get(word[0]);
        if (group) group.push(word);
        else groups.set(word[0], [word]);
        return groups;
      }, new Map<string, string[]>()),
    ).first,
  windows: (numbers) =>
    pipe(
      numbers,
      skip(2),
      count((c, i) => numbers[i] < numbers[i + 1] && numbers[i + 1] < c),
    ).first,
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
      prices,
      map((price, i) => price * units[i]),
      sum(),
    ).first,
  enumerate: (orders) =>
    pipe(
      orders.keys(),
      filter((index) => !orders[index].paid),
      toArray(),
    ).first,
  flatMap: (baskets) =>
    pipe(
      baskets,
      flatMap((basket) => basket.prices),
      filter((x) => x >= 100),
      sum(),
    ).first,
};
