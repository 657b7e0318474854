// dropWhile((x) => x > 0)  →  if (dropping) { const x = item; if (x > 0) continue; dropping = false; }

import { and, not } from '../../generate/code/build.js';
import type { Flag } from '../../generate/code/tree.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { filtering } from '../../generate/stream/stage.js';
import type { Reader } from '../../generate/stream/stream.js';

/** Also from the back, the front is dropped first, and the element that stays is put back. */
function openBothEnds(use: StreamUse, free: Flag, scope: Scope): Reader {
  const { out, input } = use;
  const [test] = use.callbacks;
  const items = new Deque(out, input, free, scope);
  const dropping = out.state('dropping', true);
  const dropped = out.counter('dropped');
  return (at, onEnd) =>
    out.loop(({ next, exit }) => {
      const item = items.next(out.flag('back', and(at.back, not(dropping))), onEnd);
      out.guard(dropping, exit);
      test.call([item, out.count(dropped)], (drops) => out.when(drops, next));
      out.set(dropping, false);
      items.putBack(false, item);
      return item;
    });
}

export const dropWhile = adaptor({ parameters: { test: 'callback' } }, (use) => {
  const { out, input } = use;
  const [test] = use.callbacks;
  const forward = filtering(use, input.reversible, () => {
    const dropping = out.state('dropping', true);
    return (item, index, skip) => {
      const value = test.expose(item);
      out.when(dropping, () => {
        test.call([value, index], (drops) => out.when(drops, skip));
        out.set(dropping, false);
      });
      return value;
    };
  });
  return {
    ...forward,
    open: (free, scope) =>
      free === false ? forward.open(free, scope) : openBothEnds(use, free, scope),
  };
});
