// The tests that take an optional callback, and have a default without it.

import { array, binary, element, helper, length, less, method } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import type { Leave } from '../../generate/code/writer.js';
import type { Callback } from '../../generate/stream/callback.js';
import type { Output } from '../../generate/stream/output.js';
import type { Stream } from '../../generate/stream/stream.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

type Optional = Callback | undefined;

/** Leaves unless the two elements match, by `same` or else as a Set compares them. */
export function guardMatch(out: Output, same: Optional, pair: [Value, Value], leave: Leave): void {
  out.when(
    same?.isGiven ?? false,
    () => same?.guard(leave, ...pair),
    () => out.guard(helper('sameValueZero', ...pair.map(codeOf)), leave),
  );
}

/** Emits `then` for when the first element comes strictly before the second. */
export function whenBefore(
  out: Output,
  compare: Optional,
  pair: [Expr, Expr],
  then: () => void,
): void {
  out.when(
    compare?.isGiven ?? false,
    () => compare?.call(pair, (order) => out.when(binary(order, '<', 0), then)),
    () => out.when(helper('isLess', ...pair), then),
  );
}

/** Reads the whole of a pattern into an array. */
export function patternOf(out: Output, stream: Stream): Expr {
  if (stream.source && stream.copy !== undefined) return out.constant('pattern', stream.copy);
  const pattern = out.hold('pattern', array());
  out.withCopies(1, () => stream.each((value) => out.run(method(pattern, 'push', codeOf(value)))));
  return pattern;
}

/** Leaves unless each element of `pattern` matches the one that `itemAt` gives for its index. */
export function guardOccurs(
  out: Output,
  same: Optional,
  pattern: Expr,
  itemAt: (index: Expr) => Expr,
  leave: Leave,
): void {
  out.counted((index, { exit }) => {
    out.guard(less(index, length(pattern)), exit);
    const item = out.hold('item', itemAt(index));
    guardMatch(out, same, [item, out.hold('wanted', element(pattern, index))], leave);
  });
}
