// first()  →  result = item; break;
// last()  →  one read at the end of an indexed range, and for any other:  result = item;
import { and, choose, less, not } from '../../generate/code/expression.js';
import type { Callback } from '../../generate/stream/callback.js';
import { type TerminalUse, terminal } from '../../generate/stream/lowering.js';
import { scoped } from '../../generate/stream/scope.js';
import { front, type Stream } from '../../generate/stream/stream.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

export const first = terminal({ parameters: {}, wants: () => '1' }, ({ out, each }) => {
  const result = out.variable('first');
  each((value, _index, { stop }) => out.line(`${result} = ${codeOf(value)}; ${stop}`));
  return result;
});

/**
 * The last element that is not skipped by `test`. An indexed range is read from its end, and any
 * other from its start. Without a test, one read is enough.
 */
function lastOf({ out, versions, onRuntime }: TerminalUse, test?: Callback): string {
  const latest = out.variable('last');
  const keep = (item: Value, index: string, skip: string): void => {
    const value = test?.expose(item) ?? item;
    test?.runUnless(skip, value, index);
    out.set(latest, codeOf(value));
  };
  const emit = (stream: Stream): void => {
    const { indexed } = stream;
    if (indexed === false) {
      stream.each(keep);
      return;
    }
    scoped(out, (scope) => {
      const size = stream.size();
      const read = stream.open(indexed, scope);
      out.counted((round, { next, exit }) => {
        if (indexed === true) out.guard(less(round, size), exit);
        else out.runIf(and(indexed, not(less(round, size))), exit);
        const index = out.term('at', choose(indexed, `${size} - 1 - ${round}`, round));
        keep(read(front(index), exit), index, next);
        out.runIf(indexed, exit);
      });
    });
  };
  versions(emit, () => out.line(`${latest} = ${onRuntime()};`));
  return latest;
}

export const last = terminal({ parameters: {}, finite: true }, (use) => lastOf(use));

export const findLast = terminal({ parameters: { test: 'callback' }, finite: true }, (use) =>
  lastOf(use, use.callbacks[0]),
);
