// On an indexed range:  const item = items[i % size];
// Any other is remembered as it is read, and its end leads back to its start.

import { and, binary, choose, increment, or, same } from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { replay } from '../../generate/stream/replay.js';
import { front, sizeOf } from '../../generate/stream/stream.js';

export const cycle = adaptor({ parameters: {}, finite: true }, ({ out, input }) => ({
  indexed: input.indexed,
  reversible: false,
  endless: true,
  size: choose(same(input.size, 0), 0, Infinity),
  open(_free, scope) {
    const { indexed } = input;
    const size = sizeOf(out, input);
    const read = replay(out, input, scope);
    const following = out.state('following', 0);
    return (at, onEnd) =>
      out.loop(({ next, exit }) => {
        out.when(and(indexed, same(size, 0)), onEnd);
        const index = out.number(
          'at',
          choose(indexed, binary(at.index, '%', size), increment(following)),
        );
        const value = read(front(index), () =>
          out.when(or(indexed, same(index, 0)), onEnd, () => {
            out.set(following, 0);
            next();
          }),
        );
        exit();
        return value;
      });
  },
}));
