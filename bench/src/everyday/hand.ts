import type { EverydayLane } from './workloads.js';

export const implementations: EverydayLane = {
  filterMapSum(numbers) {
    let total = 0;
    for (let i = 0; i < numbers.length; i++) {
      const x = numbers[i];
      if (x % 2 === 0) total += x * 3;
    }
    return total;
  },

  records(orders) {
    let total = 0;
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      if (!order.paid) continue;
      const cents = order.quantity * order.cents;
      if (cents >= 500) total += cents;
    }
    return total;
  },

  strings(words) {
    let text = '';
    for (let i = 0; i < words.length; i++) {
      const word = words[i];
      if (word.length <= 3) continue;
      if (text !== '') text += ' ';
      text += word.toUpperCase();
    }
    return text;
  },

  characters(text) {
    let count = 0;
    for (let i = 0; i < text.length; i++) {
      const letter = text[i];
      if (letter === 'a' || letter === 'e') count++;
    }
    return count;
  },

  mapSource(stock) {
    let total = 0;
    for (const units of stock.values()) if (units < 500) total += units;
    return total;
  },

  setSource(ids) {
    const halves: number[] = [];
    for (const id of ids) if (id % 2 === 0) halves.push(id >> 1);
    return halves;
  },

  typedArray(samples) {
    let total = 0;
    for (let i = 0; i < samples.length; i++) {
      const x = samples[i];
      if (x > 0) total += x * x;
    }
    return total;
  },

  takeSome({ orders, wanted }) {
    const ids: number[] = [];
    for (let i = 0; i < orders.length && ids.length < wanted; i++) {
      const order = orders[i];
      if (order.paid) ids.push(order.id);
    }
    return ids;
  },

  findOne({ orders, fromId }) {
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      if (order.paid && order.id >= fromId) return order;
    }
    return undefined;
  },

  toArray(numbers) {
    const result: number[] = [];
    for (let i = 0; i < numbers.length; i++) result.push(numbers[i] * 2 + 1);
    return result;
  },

  groupBy(words) {
    const groups = new Map<string, string[]>();
    for (let i = 0; i < words.length; i++) {
      const word = words[i];
      if (word.length <= 2) continue;
      const initial = word[0];
      const group = groups.get(initial);
      if (group) group.push(word);
      else groups.set(initial, [word]);
    }
    return groups;
  },

  windows(numbers) {
    let rising = 0;
    for (let i = 2; i < numbers.length; i++) {
      const middle = numbers[i - 1];
      if (numbers[i - 2] < middle && middle < numbers[i]) rising++;
    }
    return rising;
  },

  forOf(orders) {
    let total = 0;
    let largest = 0;
    for (let i = 0; i < orders.length; i++) {
      const order = orders[i];
      if (!order.paid) continue;
      const cents = order.cents;
      largest = Math.max(largest, cents);
      total += cents;
    }
    return total - largest;
  },

  zip({ prices, units }) {
    let total = 0;
    const length = Math.min(prices.length, units.length);
    for (let i = 0; i < length; i++) total += prices[i] * units[i];
    return total;
  },

  enumerate(orders) {
    const unpaid: number[] = [];
    for (let i = 0; i < orders.length; i++) if (!orders[i].paid) unpaid.push(i);
    return unpaid;
  },

  flatMap(baskets) {
    let total = 0;
    for (let i = 0; i < baskets.length; i++) {
      const prices = baskets[i].prices;
      for (let j = 0; j < prices.length; j++) {
        const x = prices[j];
        if (x >= 100) total += x;
      }
    }
    return total;
  },
};
