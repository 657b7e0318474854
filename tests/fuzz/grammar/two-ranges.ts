// The operators that take a second range, and after it an optional callback of an element of each.
import { callback } from './callbacks.js';
import { operand } from './chains.js';
import { SCALAR } from './context.js';
import { marked } from './marks.js';
import type { Operator } from './operators.js';
import type { Result } from './results.js';
import { computed, leftOut } from './values.js';

/** These start or end as the commonest source does, or stand in it. Other ranges seldom match. */
const PATTERNS = [
  '[1, 2]',
  '[2]',
  '[0, 2]',
  '[1, 2, 0]',
  '[5, 0]',
  '[2, 4]',
  '[1, 2, 0, 2, 4]',
  '[]',
];

/** Its callback returns a `result`. Without one it takes none, and gives groups of elements. */
export const withOther = (weight: number, result?: Result): Operator => ({
  weight,
  greedy: true,
  twoRanges: result !== undefined,
  write(at, { shape }) {
    const { choices } = at;
    const other = choices.chance(0.3)
      ? { code: marked('operand', computed(at, choices.pick(PATTERNS))), shape: SCALAR }
      : operand(at.inner(), { tame: !choices.chance(0.1) });
    if (!result) return { args: [other.code], shape: { each: shape } };
    const last = choices.weigh<string[]>(
      [5, () => []],
      [5, () => [callback(at, [shape, other.shape, SCALAR], result, other.wild).code]],
      [0.7, () => [leftOut(at)]],
    );
    // Outside a pipe, the step may be taken for a direct call.
    return { args: [other.code, ...last.map((it) => marked('stepOfView', it))], wild: other.wild };
  },
});
