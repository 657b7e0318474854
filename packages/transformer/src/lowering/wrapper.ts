// Wrappers change what a view can do, not what a traversal gives, so most emit nothing.

import { arrayRange, asRange } from '../generate/stream/leaf.js';
import { type Lowering, terminalUse } from '../generate/stream/lowering.js';
import { collect } from './terminal/to-array.js';

const transparent: Lowering = { role: 'adaptor', parameters: {}, apply: ({ ranges }) => ranges[0] };

export const common = transparent;
export const asConst = transparent;
export const all: Lowering = { ...transparent, only: 'direct' };
export const ref = all;

/** Copies its range at once. */
export const owning: Lowering = {
  ...all,
  finite: true,
  apply: (use) => arrayRange(use.out, collect(terminalUse(use))),
};

/** Cursors exist only on the runtime, so the view between them is made there, and read here. */
export const subrange: Lowering = {
  role: 'source',
  parameters: { begin: 'value', end: 'value' },
  apply: (use) => asRange(use.out, { code: use.onRuntime(), hint: 'iterable' }, use),
};
export const counted = subrange;
