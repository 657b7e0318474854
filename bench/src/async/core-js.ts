import { createRequire } from 'node:module';
import { laneOf } from './helpers.js';
import type { AsyncLane } from './workloads.js';

const AsyncIterator = createRequire(import.meta.url)('core-js-pure/full/async-iterator');

export const implementations: AsyncLane = laneOf((source) => AsyncIterator.from(source));
