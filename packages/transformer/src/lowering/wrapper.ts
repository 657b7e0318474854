// Wrappers change what a view can do, not what a traversal gives, so most emit nothing.

import { type Lowering, terminalUse } from '../generate/stream/lowering.js';
import { fixed } from '../generate/stream/range.js';
import { asRange, streamOf } from '../generate/stream/sources.js';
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
  apply(use) {
    const items = use.out.hold('owned', collect(terminalUse(use)));
    return { ...fixed(streamOf(use.out, items, 'list')), isMade: true };
  },
};

/** Cursors exist only on the runtime, so the view between them is made there, and read here. */
export const subrange: Lowering = {
  role: 'source',
  parameters: { begin: 'value', end: 'value' },
  apply: ({ out, name, onRuntime }) =>
    asRange(out, { value: out.hold('view', onRuntime()), hint: 'iterable' }, { name }),
};

export const counted = subrange;
