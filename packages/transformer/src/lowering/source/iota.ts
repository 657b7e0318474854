// iota(a, b)  →  for (let i = 0; i < count; i++) { const item = a + i; … }

import { binary, choose, helper, math, same, UNDEFINED } from '../../generate/code/build.js';
import { type Expr, isLiteral } from '../../generate/code/tree.js';
import { derive, type Lowering, type Use } from '../../generate/stream/lowering.js';
import type { Range } from '../../generate/stream/range.js';
import { generated } from './repeat.js';

/** Checks the arguments, and gives the number of elements. */
function countOf({ out, values }: Use): Expr {
  const [start, end = Infinity] = values;
  const isWhole = Number.isSafeInteger(start) && (end === Infinity || Number.isSafeInteger(end));
  if (isWhole && values.length <= 2) return Math.max(Number(end) - Number(start), 0);
  const count = out.number('count', helper('iotaCount', ...values));
  return values.length === 1 ? Infinity : count;
}

/** From 0, the index is the element, and can be held against the end itself. */
function upTo(use: Use): Range {
  const { out } = use;
  const end = out.number('end', helper('iotaEnd', use.values[1]));
  const size = math('max', math('ceil', end), 0);
  return derive(use, () => generated(out, end, (index) => out.number('item', index), size));
}

export const iota: Lowering = {
  role: 'source',
  parameters: { start: 'value', end: 'value', step: 'value' },
  optional: 2,
  apply(use) {
    const { out } = use;
    if (use.values.length === 2 && Object.is(use.values[0], 0) && !isLiteral(use.values[1])) {
      return upTo(use);
    }
    const count = countOf(use);
    const [start, , given = 1] = use.values;
    const step = isLiteral(given)
      ? given
      : out.hold('step', choose(same(given, UNDEFINED), 1, given));
    const itemAt = (index: Expr): Expr => {
      // Adding 0 turns -0 into 0, so it is left out only where there is no -0.
      if (Object.is(start, 0) && step === 1) return index;
      return binary(start, '+', step === 1 ? index : binary(index, '*', step));
    };
    return derive(use, () => generated(out, count, (index) => out.number('item', itemAt(index))));
  },
};
