// includes(x)  →  if (item === x || (item !== item && x !== x)) { result = true; break; }
import { sameValueZero } from '../../generate/code/expression.js';
import { terminal } from '../../generate/stream/lowering.js';
import { allocate } from '../../generate/stream/value.js';

export const includes = terminal(
  { parameters: { value: 'value' } },
  ({ out, each, values: [wanted] }) => {
    const result = out.variable('includes', false);
    each((value, _index, { stop }) => {
      out.runIf(sameValueZero(allocate(out, value), wanted), `{ ${result} = true; ${stop} }`);
    });
    return result;
  },
);
