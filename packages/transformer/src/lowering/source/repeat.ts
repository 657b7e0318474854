// repeat(value, n)  →  for (let i = 0; i < n; i++) { … value … }
// single(value) and empty() are the same with a count of 1 and of 0.

import { constantOf, isInfinite, less, not } from '../../generate/code/expression.js';
import { derive, type Lowering, source } from '../../generate/stream/lowering.js';
import { whole } from '../../generate/stream/numbers.js';
import type { StreamSpec } from '../../generate/stream/stream.js';
import type { Writer } from '../../generate/stream/writer.js';

function repeated(out: Writer, value: string, count: string): StreamSpec {
  return {
    indexed: true,
    reversible: not(isInfinite(count)),
    endless: isInfinite(count),
    size: () => count,
    has: (index) => less(index, count),
    open: () => (at, onEnd) => {
      out.guard(less(at.index, count), onEnd);
      return value;
    },
  };
}

export const repeat: Lowering = {
  role: 'source',
  parameters: { value: 'value', count: 'value' },
  optional: 1,
  apply(use) {
    const { out, name } = use;
    const [value, given = 'Infinity'] = use.values;
    const times =
      constantOf(given) === undefined ? `${given} === undefined ? Infinity : ${given}` : given;
    const count = whole(out, times, 0, { name, argument: 'count' });
    return derive(use, () => repeated(out, value, count));
  },
};

export const single = source({ parameters: { value: 'value' } }, ({ out, values }) =>
  repeated(out, values[0], '1'),
);

export const empty = source({ parameters: {} }, ({ out }) => repeated(out, 'undefined', '0'));
