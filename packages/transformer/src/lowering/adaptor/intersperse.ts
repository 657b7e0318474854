// The input's elements are at the even positions. Read in order, each is fetched one position early,
// since there is a separator only if an element follows it.

import {
  and,
  binary,
  choose,
  less,
  math,
  minus,
  not,
  or,
  same,
  times,
} from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

export const intersperse = adaptor(
  { parameters: { value: 'value' } },
  ({ out, input, values: [separator] }) => {
    const { indexed, endless } = input;
    const size = math('max', minus(times(input.size, 2), 1), 0);
    return {
      indexed,
      reversible: and(indexed, input.reversible),
      endless,
      size,
      open(free, scope) {
        const jumps = out.flag('jumps', and(free, indexed));
        const end = out.constant('size', choose(jumps, size, 0));
        const read = input.open(jumps, scope);
        const following = out.variable('following', 0);
        return ({ index }, onEnd) => {
          out.when(and(jumps, not(less(index, end))), onEnd);
          const isGap = out.flag('isGap', same(binary(index, '%', 2), 1));
          out.when(choose(jumps, not(isGap), or(isGap, same(index, 0))), () => {
            const at = out.constant('at', math('ceil', binary(index, '/', 2)));
            out.set(following, codeOf(read(front(at), onEnd)));
          });
          return out.hold('item', choose(isGap, separator, following));
        };
      },
    };
  },
);
