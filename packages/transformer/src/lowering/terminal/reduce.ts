// reduce((t, x) => t + x, 0)  →  let total = 0; … { const t = total; const x = item; total = t + x; }
import { not } from '../../generate/code/expression.js';
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf, finalTotal } from '../../generate/stream/value.js';

const EMPTY = 'reduce: initial must be given when the range is empty, received none';

export const reduce = terminal(
  { parameters: { fn: 'callback', initial: 'value' }, optional: 1, finite: true },
  (use) => {
    const { out, values } = use;
    const total = out.variable('total', values[0] ?? '0');
    const started = values.length > 0 || out.variable('started', false);
    use.each((value, index) =>
      out.when(
        started,
        () => use.callbacks[0].assign(total, total, value, index),
        () => out.line(`${total} = ${codeOf(value)}; ${started} = true;`),
      ),
    );
    out.runIf(not(started), `throw new TypeError('${EMPTY}');`);
    return finalTotal(out, total);
  },
);
