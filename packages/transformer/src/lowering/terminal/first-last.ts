// first()  →  first = item; break;
// last()  →  one read at the end of an indexed range, and for any other:  last = item;

import { and, choose, less, minus, not, UNDEFINED } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { scoped } from '../../generate/stream/scope.js';
import { type Body, front, sizeOf } from '../../generate/stream/stream.js';
import { codeOf } from '../../generate/stream/value.js';

export const first = terminal({ parameters: {}, wants: () => 1 }, ({ out, each }) => {
  const result = out.variable('first', UNDEFINED);
  each((value, _index, { stop }) => {
    out.set(result, codeOf(value));
    stop();
  });
  return result;
});

/** The last element that passes the test, if there is one. An indexed range is read from its end. */
function lastOf({ out, versions, callbacks }: TerminalUse): Expr {
  const test = callbacks.at(0);
  const latest = out.variable('last', UNDEFINED);
  const keep: Body = (item, index, skip) => {
    const value = test ? test.expose(item) : item;
    test?.guard(skip, value, index);
    out.set(latest, codeOf(value));
  };
  versions((stream) => {
    const { indexed } = stream;
    if (indexed === false) {
      stream.each(keep);
      return;
    }
    scoped(out, (scope) => {
      const size = sizeOf(out, stream);
      const read = stream.open(indexed, scope);
      out.counted((round, { next, exit }) => {
        out.when(and(indexed, not(less(round, size))), exit);
        const index = out.constant('at', choose(indexed, minus(minus(size, 1), round), round));
        keep(read(front(index), exit), index, next);
        out.when(indexed, exit);
      });
    });
  });
  return latest;
}

export const last = terminal({ parameters: {}, finite: true }, lastOf);
export const findLast = terminal({ parameters: { test: 'callback' }, finite: true }, lastOf);
