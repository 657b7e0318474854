import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    numbers
      .filter((x) => x % 2 === 0)
      .map((x) => x * 3)
      .reduce((total, x) => total + x, 0),
  records: (orders) =>
    orders
      .filter((order) => order.paid)
      .map((order) => order.quantity * order.cents)
      .filter((cents) => cents >= 500)
      .reduce((total, x) => total + x, 0),
  strings: (words) =>
    words
      .filter((word) => word.length > 3)
      .map((word) => word.toUpperCase())
      .join(' '),
  characters: (text) => [...text].filter((letter) => letter === 'a' || letter === 'e').length,
  mapSource: (stock) =>
    [...stock.values()].filter((units) => units < 500).reduce((total, x) => total + x, 0),
  setSource: (ids) => [...ids].filter((id) => id % 2 === 0).map((id) => id >> 1),
  typedArray: (samples) =>
    samples
      .filter((x) => x > 0)
      .map((x) => x * x)
      .reduce((total, x) => total + x, 0),
  takeSome: ({ orders, wanted }) =>
    orders
      .filter((order) => order.paid)
      .slice(0, wanted)
      .map((order) => order.id),
  findOne: ({ orders, fromId }) =>
    orders.filter((order) => order.paid).find((order) => order.id >= fromId),
  toArray: (numbers) => numbers.map((x) => x * 2 + 1),
  groupBy: (words) =>
    words
      .filter((word) => word.length > 2)
      .reduce((groups, word) => {
        const group = groups.get(word[0]);
        if (group) group.push(word);
        else groups.set(word[0], [word]);
        return groups;
      }, new Map<string, string[]>()),
  windows: (numbers) =>
    numbers.filter((c, i) => i >= 2 && numbers[i - 2] < numbers[i - 1] && numbers[i - 1] < c)
      .length,
  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (const cents of orders.filter((order) => order.paid).map((order) => order.cents)) {
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },
  zip: ({ prices, units }) =>
    prices.map((price, i) => price * units[i]).reduce((total, x) => total + x, 0),
  enumerate: (orders) => orders.map((_, index) => index).filter((index) => !orders[index].paid),
  flatMap: (baskets) =>
    baskets
      .flatMap((basket) => basket.prices)
      .filter((x) => x >= 100)
      .reduce((total, x) => total + x, 0),
};
