// chunk(n)  →  const group = []; while (group.length < n) { <next item, or break> group.push(item); }

import {
  and,
  array,
  binary,
  length,
  less,
  math,
  method,
  not,
  plus,
  same,
  times,
} from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

export const chunk = adaptor(
  { parameters: { size: 'size' } },
  ({ out, input, values: [width] }) => ({
    indexed: input.indexed,
    reversible: and(input.indexed, input.reversible),
    endless: input.endless,
    size: math('ceil', binary(input.size, '/', width)),
    open(free, scope) {
      const read = input.open(free, scope);
      const drained = free !== true && out.state('drained', false);
      return (at, onEnd) => {
        out.when(drained, onEnd);
        const group = out.hold('group', array());
        const isShort = less(length(group), width);
        out.loop(({ exit }) => {
          out.guard(isShort, exit);
          const index = out.number('at', plus(times(at.index, width), length(group)));
          out.run(method(group, 'push', codeOf(read(front(index), exit))));
        });
        if (drained) out.set(drained, and(not(free), isShort));
        out.when(same(length(group), 0), onEnd);
        return group;
      };
    },
  }),
);
