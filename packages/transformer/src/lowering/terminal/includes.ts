// includes(x)  →  if (_sameValueZero(item, x)) { includes = true; break; }

import { helper, same } from '../../generate/code/build.js';
import { type Expr, isLiteral } from '../../generate/code/tree.js';
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

/** Whether `item` equals `wanted`, as a Set compares them. Only NaN needs more than `===`. */
export function equals(item: Expr, wanted: Expr): Expr {
  return isLiteral(wanted) && !Number.isNaN(wanted)
    ? same(item, wanted === 0 ? 0 : wanted)
    : helper('sameValueZero', item, wanted);
}

export const includes = terminal(
  { parameters: { value: 'value' } },
  ({ out, each, values: [wanted] }) => {
    const result = out.state('includes', false);
    each((value, _index, { stop }) =>
      out.when(equals(codeOf(value), wanted), () => {
        out.set(result, true);
        stop();
      }),
    );
    return result;
  },
);
