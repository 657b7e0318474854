import { Readable } from 'node:stream';
import { laneOf, type WithHelpers } from './helpers.js';
import type { AsyncLane } from './workloads.js';

export const implementations: AsyncLane = laneOf(
  <T>(source: AsyncIterable<T>) => Readable.from(source) as unknown as WithHelpers<T>,
);
