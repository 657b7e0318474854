import { readLines } from './shared.js';
import type { AsyncLane } from './workloads.js';

export const implementations: AsyncLane = {
  async rows(source) {
    let total = 0;
    for await (const order of source) if (order.paid) total += order.cents;
    return total;
  },
  async pages(source) {
    let total = 0;
    for await (const page of source) {
      for (const order of page) if (order.paid) total += order.cents;
    }
    return total;
  },
  async lines(path) {
    const counts = new Map<string, number>();
    for await (const line of readLines(path)) {
      if (!line.startsWith('5')) continue;
      const status = line.slice(0, 3);
      counts.set(status, (counts.get(status) ?? 0) + 1);
    }
    return counts;
  },
};
