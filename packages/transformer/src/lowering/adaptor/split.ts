// split(0)  →  const group = []; for (;;) { <next item> if (item === 0) break; group.push(item); }

import { and, array, method, same } from '../../generate/code/build.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front, SEQUENTIAL } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';
import { equals } from '../terminal/includes.js';

export const split = adaptor(
  { parameters: { delimiter: 'value' } },
  ({ out, input, values: [delimiter] }) => ({
    ...SEQUENTIAL,
    endless: input.endless,
    open(_free, scope) {
      const read = input.open(false, scope);
      const following = out.counter('following');
      const drained = out.state('drained', false);
      return (_at, onEnd) => {
        out.when(drained, onEnd);
        const group = out.hold('group', array());
        out.loop(({ exit }) => {
          const value = read(front(out.count(following)), () => {
            out.set(drained, true);
            exit();
          });
          const item = allocate(out, value);
          out.when(equals(item, delimiter), exit);
          out.run(method(group, 'push', item));
        });
        // An empty range has no group at all.
        out.when(and(drained, same(following, 1)), onEnd);
        return group;
      };
    },
  }),
);
