import type { Output } from './output.js';
import type { Scope } from './scope.js';
import { front, type Stream } from './stream.js';
import type { Value } from './value.js';

/**
 * Opens `stream`, and returns what emits the reading of all of it into `keep`. That code reads and
 * closes the stream when it first runs, and does nothing after.
 */
export function drain(
  out: Output,
  stream: Stream,
  outer: Scope,
  keep: (value: Value) => void,
): () => void {
  const scope = outer.child();
  const read = stream.open(false, scope);
  const isDrained = out.state('isDrained', false);
  return () =>
    out.guard(isDrained, () => {
      out.counted((index, { exit }) => keep(read(front(index), exit)));
      scope.close();
      out.set(isDrained, true);
    });
}
