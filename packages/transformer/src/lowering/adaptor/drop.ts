// On an indexed range, an offset:  const item = items[i + n];
// On any other:  if (index < n) continue;
import {
  and,
  choose,
  constantOf,
  less,
  minus,
  not,
  or,
  plus,
} from '../../generate/code/expression.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import { type Body, front, type StreamSpec, traitsOf } from '../../generate/stream/stream.js';
import { carrier } from '../../generate/stream/value.js';

export function dropping({ out, input }: StreamUse, count: string): StreamSpec {
  const jumps = input.indexed;
  const driven = (body: Body): void =>
    input.each((value, index, skip) => {
      out.runIf(less(index, count), skip);
      body(value, out.term('index', minus(index, count)), skip);
    });
  // Infinity less Infinity is NaN.
  const finite = input.endless === false || Number.isFinite(constantOf(count));
  return {
    ...traitsOf(input),
    size: () => `Math.max(${minus(input.size(), count)}, 0)${finite ? '' : ' || 0'}`,
    open(free, scope) {
      const read = input.open(out.flag('free', or(jumps, free)), scope);
      if (jumps === true)
        return (at, onEnd) => read(front(out.term('at', plus(at.index, count))), onEnd);
      const dropped = out.variable('dropped', '0');
      return (at, onEnd) => {
        const carry = carrier(out);
        return out.loop(({ next, exit }) => {
          const drops = out.flag('dropping', and(not(jumps), less(dropped, count)));
          const index = out.evaluate('at', choose(drops, `${dropped}++`, plus(at.index, count)));
          const value = read({ index, back: out.flag('back', and(at.back, not(drops))) }, onEnd);
          out.runIf(drops, next);
          const kept = carry(value);
          out.line(exit);
          return kept;
        });
      };
    },
    each: jumps === false ? driven : undefined,
    pushes: jumps === false,
  };
}

export const drop = adaptor(
  { parameters: { count: 'count' }, wants: ([count], wanted) => wanted && plus(count, wanted) },
  (use) => dropping(use, use.values[0]),
);
