import type { Expr } from '../../generate/code/tree.js';
import {
  type Lowering,
  type TerminalUse,
  terminalUse,
  type Use,
} from '../../generate/stream/lowering.js';
import type { Range } from '../../generate/stream/range.js';

/** The same use, reading its input through an adaptor whose arguments are `values`. */
export function through(use: Use, adaptor: Lowering, ...values: Expr[]): TerminalUse {
  const [input, ...others] = use.ranges;
  const adapted = adaptor.apply({
    ...use,
    ranges: [input],
    callbacks: [],
    values,
    wanted: undefined,
  });
  return terminalUse({ ...use, ranges: [adapted as Range, ...others] });
}
