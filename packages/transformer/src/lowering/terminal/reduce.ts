// reduce((t, x) => t + x, 0)  →  let total = 0; … const t = total; const x = item; total = t + x;

import { helper } from '../../generate/code/build.js';
import { terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

export const reduce = terminal(
  { parameters: { fn: 'callback', initial: 'value' }, optional: 1, finite: true },
  ({ out, values, each, callbacks: [fn] }) => {
    const hasInitial = values.length > 0;
    const total = out.variable('total', hasInitial ? values[0] : 0);
    const started = hasInitial || out.state('started', false);
    each((value, index) =>
      out.when(
        started,
        () => fn.call([total, value, index], (result) => out.set(total, result)),
        () => {
          out.set(total, codeOf(value));
          out.set(started, true);
        },
      ),
    );
    out.guard(started, () => out.run(helper('noInitial')));
    return total;
  },
);
