import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    numbers
      .values()
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .reduce((total, x) => total + x, 0),
  records: (orders) =>
    orders
      .values()
      .filter((order) => order.paid)
      .map((order) => order.quantity * order.cents)
      .filter((cents) => cents >= 500)
      .reduce((total, x) => total + x, 0),
  strings: (words) =>
    words
      .values()
      .filter((word) => word.length > 3)
      .map((word) => word.toUpperCase())
      .toArray()
      .join(' '),
  characters: (text) =>
    Iterator.from(text)
      .filter((letter) => letter === 'a' || letter === 'e')
      .reduce((count) => count + 1, 0),
  mapSource: (stock) =>
    stock
      .values()
      .filter((units) => units < 500)
      .reduce((total, x) => total + x, 0),
  setSource: (ids) =>
    ids
      .values()
      .filter((id) => id % 2 === 0)
      .map((id) => id >> 1)
      .toArray(),
  typedArray: (samples) =>
    samples
      .values()
      .filter((x) => x > 0)
      .map((x) => x * x)
      .reduce((total, x) => total + x, 0),
  takeSome: ({ orders, wanted }) =>
    orders
      .values()
      .filter((order) => order.paid)
      .map((order) => order.id)
      .take(wanted)
      .toArray(),
  findOne: ({ orders, fromId }) =>
    orders
      .values()
      .filter((order) => order.paid)
      .find((order) => order.id >= fromId),
  toArray: (numbers) =>
    numbers
      .values()
      .map((x) => x * 2 + 1)
      .toArray(),
  groupBy: (words) =>
    Map.groupBy(
      words.values().filter((word) => word.length > 2),
      (word) => word[0],
    ),
  windows: (numbers) =>
    numbers
      .values()
      .drop(2)
      .filter((c, i) => numbers[i] < numbers[i + 1] && numbers[i + 1] < c)
      .reduce((count) => count + 1, 0),
  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (const cents of orders
      .values()
      .filter((order) => order.paid)
      .map((order) => order.cents)) {
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },
  zip: ({ prices, units }) =>
    prices
      .values()
      .map((price, i) => price * units[i])
      .reduce((total, x) => total + x, 0),
  enumerate: (orders) =>
    orders
      .keys()
      .filter((index) => !orders[index].paid)
      .toArray(),
  flatMap: (baskets) =>
    baskets
      .values()
      .flatMap((basket) => basket.prices)
      .filter((x) => x >= 100)
      .reduce((total, x) => total + x, 0),
};
