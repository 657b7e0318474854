// chunkBy((a, b) => a <= b)  →  fills a group until the test fails, and keeps the item that
// failed it for the next group.

import { choose, type Flag } from '../../generate/code/expression.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { allocate } from '../../generate/stream/value.js';
import { Walker } from '../../generate/stream/walker.js';

type Items = Pick<Deque, 'next' | 'putBack'>;

/** Going forward, one variable can hold what is put back. */
function lookahead({ out, input }: StreamUse, scope: Scope): Items {
  const walker = new Walker(out, input, false, scope);
  const item = out.variable('item', '0');
  const waiting = out.variable('waiting', false);
  const drained = out.variable('drained', false);
  return {
    next(_back, onEnd) {
      out.when(
        waiting,
        () => out.set(waiting, false),
        () => {
          out.runIf(drained, onEnd);
          const { value } = walker.next(false, `{ ${drained} = true; ${onEnd} }`);
          out.line(`${item} = ${allocate(out, value)};`);
        },
      );
      return item;
    },
    putBack: () => out.set(waiting, true),
  };
}

export const chunkBy = adaptor({ parameters: { together: 'callback' } }, (use) => ({
  indexed: false,
  reversible: use.input.reversible,
  endless: use.input.endless,
  open(free: Flag, scope) {
    const { out, input } = use;
    const items = free === false ? lookahead(use, scope) : new Deque(out, input, free, scope);
    return ({ back }, onEnd) => {
      const group = out.constant('group', '[]');
      out.loop(({ exit }) => {
        const item = items.next(back, exit);
        out.section('joins', (joins) => {
          out.runIf(`${group}.length === 0`, joins);
          const last = out.constant('last', `${group}[${group}.length - 1]`);
          const previous = out.term('previous', choose(back, item, last));
          use.callbacks[0].runIf(joins, previous, out.term('next', choose(back, last, item)));
          items.putBack(back, item);
          out.line(exit);
        });
        out.line(`${group}.push(${item});`);
      });
      out.runIf(`${group}.length === 0`, onEnd);
      out.runIf(back, `${group}.reverse();`);
      return group;
    };
  },
}));
