// sum()  →  let sum = 0; … sum += item; … _checkTotal('sum', sum)

import {
  assign,
  binary,
  choose,
  helper,
  increment,
  same,
  UNDEFINED,
} from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { codeOf } from '../../generate/stream/value.js';

/** Adds up the elements, or what the callback makes of them. `count` counts them, if it is given. */
function addUp({ out, name, each, callbacks }: TerminalUse, count?: Expr): Expr {
  const fn = callbacks.at(0);
  const total = out.variable('sum', 0);
  each((item, index) => {
    out.run(assign(total, fn ? fn.value('mapped', item, index) : codeOf(item), '+='));
    if (count !== undefined) out.run(increment(count));
  });
  return helper('checkTotal', name, total);
}

export const sum = terminal({ parameters: {}, finite: true }, addUp);
export const sumBy = terminal({ parameters: { fn: 'callback' }, finite: true }, addUp);

export const mean = terminal({ parameters: {}, finite: true }, (use) => {
  const count = use.out.state('count', 0);
  const total = addUp(use, count);
  return choose(same(count, 0), UNDEFINED, binary(total, '/', count));
});
