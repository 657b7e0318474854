// split(0)  →  const group = []; for (;;) { <next item> if (item === 0) break; group.push(item); }
import { not, sameValueZero } from '../../generate/code/expression.js';
import { adaptor } from '../../generate/stream/lowering.js';
import { front, SEQUENTIAL } from '../../generate/stream/stream.js';
import { allocate } from '../../generate/stream/value.js';

export const split = adaptor(
  { parameters: { delimiter: 'value' } },
  ({ out, input, values: [delimiter] }) => ({
    ...SEQUENTIAL,
    endless: input.endless,
    open(_free, scope) {
      const read = input.open(false, scope);
      const following = out.variable('following', '0');
      const drained = out.variable('drained', false);
      return (_at, onEnd) => {
        out.guard(not(drained), onEnd);
        const group = out.constant('group', '[]');
        out.loop(({ exit }) => {
          const index = out.count('index', following);
          const item = allocate(out, read(front(index), `{ ${drained} = true; ${exit} }`));
          out.runIf(sameValueZero(item, delimiter), exit);
          out.line(`${group}.push(${item});`);
        });
        // An empty range has no group at all.
        out.runIf(`${drained} && ${following} === 1`, onEnd);
        return group;
      };
    },
  }),
);
