import type { IterablesLane } from './workloads.js';

export const implementations: IterablesLane = {
  overSet(ids) {
    const wanted = ids.size >> 2;
    const halves: number[] = [];
    for (const id of ids) {
      if (id % 2 === 0 && halves.push(id >> 1) === wanted) break;
    }
    return halves;
  },

  overMap(stock) {
    const wanted = stock.size >> 2;
    const low: number[] = [];
    for (const [id, units] of stock) {
      if (units < 500 && low.push(id) === wanted) break;
    }
    return low;
  },

  overString(text) {
    let left = text.length >> 2;
    let total = 0;
    for (const letter of text) {
      if (letter === ' ') continue;
      total += letter.charCodeAt(0);
      if (--left === 0) break;
    }
    return total;
  },

  overGenerator(sensor) {
    let left = sensor.size >> 2;
    let total = 0;
    for (const x of sensor.read()) {
      if (x < 500) continue;
      total += x * 3;
      if (--left === 0) break;
    }
    return total;
  },
};
