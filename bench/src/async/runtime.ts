// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.

import { createReadStream } from 'node:fs';
import { countBy, filter, flatten, lines, map, pipe, sum } from '@rangefuse/runtime/async';
import type { AsyncLane } from './workloads.js';

export const implementations: AsyncLane = {
  async rows(source) {
    return await pipe(
      source,
      filter((order) => order.paid),
      map((order) => order.cents),
      sum(),
    );
  },
  async pages(source) {
    return await pipe(
      source,
      flatten(),
      filter((order) => order.paid),
      map((order) => order.cents),
      sum(),
    );
  },
  async lines(path) {
    return await pipe(
      createReadStream(path),
      lines(),
      filter((line) => line.startsWith('5')),
      countBy((line) => line.slice(0, 3)),
    );
  },
};
