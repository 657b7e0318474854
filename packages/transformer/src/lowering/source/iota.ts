// iota(a, b)  →  for (let i = 0; i < count; i++) { const item = a + i; … }
import {
  and,
  choose,
  constantOf,
  isInfinite,
  less,
  not,
  plus,
} from '../../generate/code/expression.js';
import { source } from '../../generate/stream/lowering.js';

export const iota = source({ parameters: ['value', 'value'], optional: true }, (use) => {
  const { out } = use;
  const [start, given = 'Infinity'] = use.values;
  const from = constantOf(start);
  const to = constantOf(given);
  const end =
    to === undefined ? out.constant('end', `${given} === undefined ? Infinity : ${given}`) : given;
  const valid = and(
    from === undefined ? `Number.isFinite(${start})` : Number.isFinite(from),
    to !== undefined || `typeof ${end} === 'number' && ${end} === ${end}`,
  );
  out.runIf(not(valid), `${use.callee()}(${start}, ${end});`);
  const span = start === '0' ? end : `${end} - ${start}`;
  const count =
    to === Infinity || (from !== undefined && to !== undefined)
      ? String(Math.max(Math.ceil(to - (from ?? 0)), 0) || 0)
      : out.constant('count', choose(less(start, end), `Math.ceil(${span})`, '0'));
  return {
    indexed: true,
    reversible: not(isInfinite(count)),
    endless: isInfinite(count),
    size: () => count,
    has: (index) => less(index, count),
    open: () => (at, onEnd) => {
      // A dropped infinity of elements puts the index at Infinity, where even this range ends.
      out.guard(less(at.index, count), onEnd);
      return out.constant('item', plus(start, at.index));
    },
  };
});
