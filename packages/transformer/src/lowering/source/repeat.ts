// repeat(value, n)  →  for (let i = 0; i < n; i++) { … value … }
// single(value) and empty() are the same with a count of 1 and of 0.

import {
  choose,
  helper,
  isInfinite,
  less,
  not,
  same,
  UNDEFINED,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import type { Writer } from '../../generate/code/writer.js';
import { derive, type Lowering, source, type Use } from '../../generate/stream/lowering.js';
import type { StreamSpec } from '../../generate/stream/stream.js';

/** `size` elements, each of which `itemAt` makes from its index. An index must be less than `bound`. */
export function generated(
  out: Writer,
  bound: Expr,
  itemAt: (index: Expr) => Expr,
  size = bound,
): StreamSpec {
  return {
    indexed: true,
    reversible: not(isInfinite(bound)),
    endless: isInfinite(bound),
    size,
    has: (index) => less(index, bound),
    open: () => (at, onEnd) => {
      // A dropped infinity of elements puts the index at Infinity, where even an endless range ends.
      out.guard(less(at.index, bound), onEnd);
      return itemAt(at.index);
    },
  };
}

function timesOf({ out, name, values: [, given = Infinity] }: Use): Expr {
  if (typeof given === 'number' && given >= 0) return Math.trunc(given) + 0;
  const times = choose(same(given, UNDEFINED), Infinity, given);
  return out.number('count', helper('checkCount', name, 'count', times));
}

export const repeat: Lowering = {
  role: 'source',
  parameters: { value: 'value', count: 'value' },
  optional: 1,
  apply(use) {
    const count = timesOf(use);
    return derive(use, ({ out, values }) => generated(out, count, () => values[0]));
  },
};

export const single = source({ parameters: { value: 'value' } }, ({ out, values }) =>
  generated(out, 1, () => values[0]),
);

export const empty = source({ parameters: {} }, ({ out }) => generated(out, 0, () => UNDEFINED));
