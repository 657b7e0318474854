// chunkBy((a, b) => a <= b)  →  fills a group until the test fails, and keeps the item that
// failed it for the next group.

import { array, choose, element, length, method, minus, same } from '../../generate/code/build.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { codeOf } from '../../generate/stream/value.js';
import { Walker } from '../../generate/stream/walker.js';

type Items = Pick<Deque, 'next' | 'putBack'>;

/** Going forward, one variable can hold what is put back. */
function lookahead({ out, input }: StreamUse, scope: Scope): Items {
  const walker = new Walker(out, input, false, scope);
  const item = out.variable('item', 0);
  const waiting = out.state('waiting', false);
  const drained = out.state('drained', false);
  return {
    next(_back, onEnd) {
      out.guard(waiting, () => {
        out.when(drained, onEnd);
        const { value } = walker.next(false, () => {
          out.set(drained, true);
          onEnd();
        });
        out.set(item, codeOf(value));
      });
      out.set(waiting, false);
      return item;
    },
    putBack: () => out.set(waiting, true),
  };
}

export const chunkBy = adaptor({ parameters: { together: 'callback' } }, (use) => ({
  indexed: false,
  reversible: use.input.reversible,
  endless: use.input.endless,
  open(free, scope) {
    const { out, input } = use;
    const [together] = use.callbacks;
    const items = free === false ? lookahead(use, scope) : new Deque(out, input, free, scope);
    return ({ back }, onEnd) => {
      const group = out.hold('group', array());
      const isEmpty = same(length(group), 0);
      out.loop(({ exit }) => {
        const item = items.next(back, exit);
        out.guard(isEmpty, () => {
          const last = out.hold('last', element(group, minus(length(group), 1)));
          const previous = out.constant('previous', choose(back, item, last));
          const following = out.constant('following', choose(back, last, item));
          const leave = (): void => {
            items.putBack(back, item);
            exit();
          };
          together.guard(leave, previous, following);
        });
        out.run(method(group, 'push', item));
      });
      out.when(isEmpty, onEnd);
      out.when(back, () => out.run(method(group, 'reverse')));
      return group;
    };
  },
}));
