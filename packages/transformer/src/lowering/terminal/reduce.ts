// reduce((t, x) => t + x, 0)  →  let total = 0; … const t = total; const x = item; total = t + x;
// reduceRight is the same fold, over enumerate() and reverse().

import { element, helper } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalShape, type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf, isTuple } from '../../generate/stream/value.js';
import { enumerate } from '../adaptor/enumerate.js';
import { reverse } from '../adaptor/reverse.js';
import { through } from '../shared/through.js';

const SHAPE: TerminalShape = {
  parameters: { fn: 'callback', initial: 'value' },
  optional: 1,
  finite: true,
};

function fold(
  { out, values, each, callbacks: [fn] }: TerminalUse,
  refusal: 'noInitial' | 'noInitialRight',
): Expr {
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
  out.guard(started, () => out.run(helper(refusal)));
  return total;
}

export const reduce = terminal(SHAPE, (use) => fold(use, 'noInitial'));

export const reduceRight = terminal(SHAPE, (use) => {
  const backward = through(through(use, enumerate), reverse);
  const each: TerminalUse['each'] = (body) =>
    backward.each((pair, _round, jumps) => {
      const [index, value] = isTuple(pair)
        ? pair
        : [use.out.number('index', element(pair, 0)), use.out.hold('item', element(pair, 1))];
      body(value, codeOf(index), jumps);
    });
  return fold({ ...use, each }, 'noInitialRight');
});
