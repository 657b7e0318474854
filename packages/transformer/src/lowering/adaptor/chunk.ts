// chunk(n)  →  const group = []; while (group.length < n) { <next item, or break> group.push(item); }
import { and, less, not, plus, times } from '../../generate/code/expression.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';

export const chunk = adaptor(
  { parameters: { size: 'size' } },
  ({ out, input, values: [width] }) => ({
    indexed: input.indexed,
    reversible: and(input.indexed, input.reversible),
    endless: input.endless,
    size: () => `Math.ceil(${input.size()} / ${width})`,
    open(free, scope) {
      const read = input.open(free, scope);
      const drained = free !== true && out.variable('drained', false);
      return (at, onEnd) => {
        out.guard(not(drained), onEnd);
        const group = out.constant('group', '[]');
        const short = less(`${group}.length`, width);
        out.loop(({ exit }) => {
          out.guard(short, exit);
          const index = out.constant('at', plus(times(at.index, width), `${group}.length`));
          out.line(`${group}.push(${allocate(out, read(front(index), exit))});`);
        });
        if (drained) out.set(drained, and(not(free), short));
        out.runIf(`${group}.length === 0`, onEnd);
        return group;
      };
    },
  }),
);
