// The lowerings of the async entry point. All but one are the sync ones: the source awaits, and the
// site wraps the callbacks.

import { closedAtEnd } from '../../generate/stream/awaiting.js';
import { derive, type Lowering } from '../../generate/stream/lowering.js';
import type { Range } from '../../generate/stream/range.js';
import * as sync from '../index.js';
import { lines } from './lines.js';

// biome-ignore format: one line for the views and one for the terminals
const ALIKE = new Set([
  'chunk', 'compact', 'concat', 'concatWith', 'distinct', 'drop', 'dropWhile', 'enumerate', 'filter',
  'filterMap', 'flatMap', 'flatten', 'map', 'scan', 'tap',
  'count', 'countBy', 'countIf', 'every', 'find', 'first', 'forEach', 'groupBy', 'join', 'keyBy', 'last',
  'max', 'maxBy', 'mean', 'min', 'minBy', 'partition', 'reduce', 'some', 'sortBy', 'sum', 'sumBy',
  'toArray', 'toMap', 'toObject', 'toSet',
]);

function asynchronous({ wants: _wants, ...lowering }: Lowering): Lowering {
  return { ...lowering, isAsync: true };
}

/** A step that may end before its input does closes that before the later steps hear of the end. */
function stopping(lowering: Lowering): Lowering {
  return {
    ...asynchronous(lowering),
    apply: (use) =>
      derive({ ...use, ranges: [lowering.apply(use) as Range] }, ({ out, input }) =>
        closedAtEnd(out, input),
      ),
  };
}

/** It waits for several things at once, or closes in an order that only the run shows. */
function onRuntime(signature: Omit<Lowering, 'apply'>): Lowering {
  const apply = (): never => {
    throw new Error('a step that stays on the runtime was lowered');
  };
  return { ...signature, isAsync: true, actsAsSource: true, apply };
}

export const ASYNC_LOWERINGS: Readonly<Record<string, Lowering>> = {
  ...Object.fromEntries(
    Object.entries(sync)
      .filter(([name]) => ALIKE.has(name))
      .map(([name, lowering]) => [name, asynchronous(lowering)]),
  ),
  lines,
  take: stopping(sync.take),
  takeWhile: stopping(sync.takeWhile),
  abortable: onRuntime({ role: 'adaptor', parameters: { signal: 'value' } }),
  mapConcurrent: onRuntime({ role: 'adaptor', parameters: { fn: 'function', options: 'value' } }),
  zip: onRuntime(sync.zip),
  zipWith: onRuntime(sync.zipWith),
};
