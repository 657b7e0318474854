// repeat(value, n)  →  for (let i = 0; i < n; i++) { … value … }
// single(value) and empty() are the same with a count of 1 and of 0.

import { constantOf, isInfinite, less, not } from '../../generate/code/expression.js';
import type { Output } from '../../generate/code/output.js';
import { convert, isBadCount } from '../../generate/site/arguments.js';
import { source } from '../../generate/stream/lowering.js';
import type { StreamSpec } from '../../generate/stream/stream.js';

function repeated(out: Output, value: string, count: string): StreamSpec {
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

export const repeat = source({ parameters: ['value', 'value'], optional: true }, (use) => {
  const { out } = use;
  const [value, given = 'Infinity'] = use.values;
  const known = constantOf(given) !== undefined;
  const count = known
    ? given
    : out.constant('times', `${given} === undefined ? Infinity : ${given}`);
  out.runIf(isBadCount(count, 0), `${use.callee()}(0, ${count});`);
  return repeated(out, value, convert(out, 'count', count));
});

export const single = source({ parameters: ['value'] }, ({ out, values }) =>
  repeated(out, values[0], '1'),
);

export const empty = source({ parameters: [] }, ({ out }) => repeated(out, 'undefined', '0'));
