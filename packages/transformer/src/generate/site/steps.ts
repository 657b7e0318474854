// Steps whose arguments are evaluated, and which wait for their input.

import { helper } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Writer } from '../code/writer.js';
import type { Wanted } from '../stream/lowering.js';
import type { Operand } from '../stream/range.js';

export interface Prepared {
  apply(input: Operand, wanted: Wanted): Operand;
  wants?(wanted: Wanted): Wanted;
  /** If this holds, the step is `value`, which may be no function. */
  notStep?: { when: Flag; value: Expr } | undefined;
}

/** Emits the check that the function `name` makes of each of its steps. */
export function checkStep(out: Writer, { notStep }: Prepared, name: 'pipe' | 'compose'): void {
  if (!notStep) return;
  out.when(notStep.when, () => out.run(helper('checkFunction', name, 'each step', notStep.value)));
}

/** Steps that are applied one after the other. `before` runs before each. */
export function sequence(steps: readonly Prepared[], before?: (step: Prepared) => void): Prepared {
  const wantedOf = (last: Wanted): Wanted[] => {
    const counts = [last];
    for (const step of steps.toReversed()) counts.unshift(step.wants?.(counts[0]));
    return counts;
  };
  return {
    wants: (wanted) => wantedOf(wanted)[0],
    apply(input, wanted) {
      const counts = wantedOf(wanted);
      return steps.reduce((value, step, position) => {
        before?.(step);
        return step.apply(value, counts[position + 1]);
      }, input);
    },
  };
}
