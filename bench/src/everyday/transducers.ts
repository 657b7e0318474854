import {
  add,
  comp,
  count,
  filter,
  groupByMap,
  iterator1,
  last,
  map,
  mapcat,
  mapIndexed,
  matchFirst,
  push,
  range,
  str,
  take,
  transduce,
} from '@thi.ng/transducers';
import type { Basket, Order } from './data.js';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    transduce(
      comp(
        filter((x: number) => x % 2 === 0),
        map((x) => x * 3),
      ),
      add(),
      numbers,
    ),
  records: (orders) =>
    transduce(
      comp(
        filter((order: Order) => order.paid),
        map((order) => order.quantity * order.cents),
        filter((cents) => cents >= 500),
      ),
      add(),
      orders,
    ),
  strings: (words) =>
    transduce(
      comp(
        filter((word: string) => word.length > 3),
        map((word) => word.toUpperCase()),
      ),
      str(' '),
      words,
    ),
  characters: (text) =>
    transduce(
      filter((letter: string) => letter === 'a' || letter === 'e'),
      count(),
      text,
    ),
  mapSource: (stock) =>
    transduce(
      filter((units: number) => units < 500),
      add(),
      stock.values(),
    ),
  setSource: (ids) =>
    transduce(
      comp(
        filter((id: number) => id % 2 === 0),
        map((id) => id >> 1),
      ),
      push<number>(),
      ids,
    ),
  typedArray: (samples) =>
    transduce(
      comp(
        filter((x: number) => x > 0),
        map((x) => x * x),
      ),
      add(),
      samples,
    ),
  takeSome: ({ orders, wanted }) =>
    transduce(
      comp(
        filter((order: Order) => order.paid),
        map((order) => order.id),
        take(wanted),
      ),
      push<number>(),
      orders,
    ),
  findOne: ({ orders, fromId }) =>
    transduce(
      comp(
        filter((order: Order) => order.paid),
        matchFirst((order) => order.id >= fromId),
      ),
      last<Order>(),
      orders,
    ),
  toArray: (numbers) =>
    transduce(
      map((x: number) => x * 2 + 1),
      push<number>(),
      numbers,
    ),
  groupBy: (words) =>
    transduce(
      filter((word: string) => word.length > 2),
      groupByMap({ key: (word: string) => word[0] }),
      words,
    ),
  windows: (numbers) =>
    transduce(
      filter((i: number) => numbers[i - 2] < numbers[i - 1] && numbers[i - 1] < numbers[i]),
      count(),
      range(2, numbers.length),
    ),
  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (const cents of iterator1(
      comp(
        filter((order: Order) => order.paid),
        map((order) => order.cents),
      ),
      orders,
    )) {
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },
  zip: ({ prices, units }) =>
    transduce(
      mapIndexed((i, price: number) => price * units[i]),
      add(),
      prices,
    ),
  enumerate: (orders) =>
    transduce(
      filter((index: number) => !orders[index].paid),
      push<number>(),
      range(orders.length),
    ),
  flatMap: (baskets) =>
    transduce(
      comp(
        mapcat((basket: Basket) => basket.prices),
        filter((x) => x >= 100),
      ),
      add(),
      baskets,
    ),
};
