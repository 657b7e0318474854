// dropWhile((x) => x > 0)  →  if (dropping) { { const x = item; if (x > 0) continue; } dropping = false; }

import { and, type Flag, not } from '../../generate/code/expression.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { filtering } from '../../generate/stream/stage.js';
import type { Reader } from '../../generate/stream/stream.js';

/** Also from the back, the front is dropped first, and the element that stays is put back. */
function openBothEnds(use: StreamUse, free: Flag, scope: Scope): Reader {
  const { out, input } = use;
  const items = new Deque(out, input, free, scope);
  const dropping = out.variable('dropping', true);
  const dropped = out.variable('dropped', '0');
  return (at, onEnd) => {
    const result = out.variable('item');
    out.loop(({ next, exit }) => {
      const back = at.back !== false && out.constant('back', String(and(at.back, not(dropping))));
      const item = items.next(back, onEnd);
      out.runIf(not(dropping), `{ ${result} = ${item}; ${exit} }`);
      use.callbacks[0].runIf(next, item, out.count('index', dropped));
      out.set(dropping, false);
      items.putBack(false, item);
    });
    return result;
  };
}

export const dropWhile = adaptor({ parameters: { test: 'callback' } }, (use) => {
  const { out, input } = use;
  const test = use.callbacks[0];
  const forward = filtering(use, input.reversible, () => {
    const dropping = out.variable('dropping', true);
    return (item, index, skip) => {
      const value = test.expose(item);
      out.when(dropping, () => {
        test.runIf(skip, value, index);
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
