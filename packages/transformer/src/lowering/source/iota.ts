// iota(a, b)  →  for (let i = 0; i < count; i++) { const item = a + i; … }
import { constantOf, group, isInfinite, less, not, plus } from '../../generate/code/expression.js';
import { derive, type Lowering, type Use } from '../../generate/stream/lowering.js';

/** Checks the arguments, and gives the number of elements. */
function countOf({ out, values }: Use): string {
  const [start, end = 'Infinity'] = values;
  const [from, to] = [start, end].map(constantOf);
  const isKnown = Number.isSafeInteger(from) && (to === Infinity || Number.isSafeInteger(to));
  if (values.length > 2) return out.evaluate('count', out.file.call('steps', ...values));
  if (isKnown) return String(Math.max(Number(to) - Number(from), 0));
  const count = out.evaluate('count', out.file.call('span', ...values));
  return to === Infinity ? 'Infinity' : count;
}

export const iota: Lowering = {
  role: 'source',
  parameters: { start: 'value', end: 'value', step: 'value' },
  optional: 2,
  apply(use) {
    const { out } = use;
    const [start, end, given] = use.values;
    const isStepped = given !== undefined;
    const step =
      isStepped && constantOf(given) === undefined
        ? out.constant('step', `${given} === undefined ? 1 : ${given}`)
        : given;
    const count = countOf(isStepped ? { ...use, values: [start, end, step] } : use);
    return derive(use, () => ({
      indexed: true,
      reversible: not(isInfinite(count)),
      endless: isInfinite(count),
      size: () => count,
      has: (index) => less(index, count),
      open: () => (at, onEnd) => {
        // A dropped infinity of elements puts the index at Infinity, where even this range ends.
        out.guard(less(at.index, count), onEnd);
        const item = isStepped ? `${start} + ${group(at.index)} * ${step}` : plus(start, at.index);
        return out.constant('item', item);
      },
    }));
  },
};
