import _ from 'lodash';
import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum: (numbers) =>
    _(numbers)
      .filter((x) => x % 2 === 0)
      .sumBy((x) => x * 3),
  records: (orders) =>
    _(orders)
      .filter((order) => order.paid)
      .map((order) => order.quantity * order.cents)
      .filter((cents) => cents >= 500)
      .sum(),
  strings: (words) =>
    _(words)
      .filter((word) => word.length > 3)
      .map((word) => word.toUpperCase())
      .join(' '),
  characters: (text) => _.filter(text, (letter) => letter === 'a' || letter === 'e').length,
  mapSource: (stock) =>
    _([...stock.values()])
      .filter((units) => units < 500)
      .sum(),
  setSource: (ids) =>
    _([...ids])
      .filter((id) => id % 2 === 0)
      .map((id) => id >> 1)
      .value(),
  typedArray: (samples) =>
    _(samples)
      .filter((x) => x > 0)
      .sumBy((x) => x * x),
  takeSome: ({ orders, wanted }) =>
    _(orders)
      .filter((order) => order.paid)
      .map((order) => order.id)
      .take(wanted)
      .value(),
  findOne: ({ orders, fromId }) =>
    _(orders)
      .filter((order) => order.paid)
      .find((order) => order.id >= fromId),
  toArray: (numbers) => _.map(numbers, (x) => x * 2 + 1),
  groupBy: (words) =>
    _(words)
      .filter((word) => word.length > 2)
      .groupBy((word) => word[0])
      .value(),
  windows: (numbers) =>
    _.filter(numbers, (c, i) => i >= 2 && numbers[i - 2] < numbers[i - 1] && numbers[i - 1] < c)
      .length,
  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (const cents of _(orders)
      .filter((order) => order.paid)
      .map((order) => order.cents)
      .value()) {
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },
  zip: ({ prices, units }) =>
    _(prices)
      .map((price, i) => price * units[i])
      .sum(),
  enumerate: (orders) => _.filter(_.range(orders.length), (index) => !orders[index].paid),
  flatMap: (baskets) =>
    _(baskets)
      .flatMap((basket) => basket.prices)
      .filter((x) => x >= 100)
      .sum(),
};
