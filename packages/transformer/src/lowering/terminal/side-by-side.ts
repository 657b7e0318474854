// mismatch(other)  →  for (let i = 0; ; i++) { <read both at i>; if (!_sameValueZero(a, b)) { at = i; break; } }
// equal, compareTo and startsWith read the same way, and differ in what ends the loop.

import { and, binary, choose, helper, not, same } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import type { Leave } from '../../generate/code/writer.js';
import { type TerminalShape, terminal, type Use } from '../../generate/stream/lowering.js';
import type { Unknown } from '../../generate/stream/range.js';
import { scoped } from '../../generate/stream/scope.js';
import { front, type Kind, type Reader, type Stream } from '../../generate/stream/stream.js';
import { codeOf, type Value } from '../../generate/stream/value.js';
import { versions } from '../../generate/stream/versions.js';
import { guardMatch } from '../shared/comparing.js';
import { Head, openAll } from '../shared/two-readers.js';

/** One round of the loop. `give` makes the jump that ends it with a result. */
type Round = (readers: Reader[], index: Expr, give: (result: Expr) => Leave) => void;

/** Reads both ranges in step. The result is false, with nothing read, if `areUnlike` holds. */
function inStep({ out, ranges }: Use, round: Round, areUnlike?: (streams: Stream[]) => Expr): Expr {
  const result = out.variable('result', false);
  const both = {
    stream: ranges.map((range) => range.stream),
    unknowns: ranges.flatMap((range) => range.unknowns),
    specialise: (kindOf: (unknown: Unknown) => Kind) => ranges.map((it) => it.specialise(kindOf)),
  };
  versions(out, both, (streams) =>
    out.guard(areUnlike?.(streams) ?? false, () =>
      scoped(out, (scope) => {
        const readers = openAll(streams, false, scope);
        out.counted((index, { exit }) =>
          round(readers, index, (value) => () => {
            out.set(result, value);
            exit();
          }),
        );
      }),
    ),
  );
  return result;
}

interface Endings {
  both: Expr;
  left: Expr;
  right: Expr;
}

/** The next element of each side. If one has ended, the result is that of `endings` for it. */
function nextPair(
  { out }: Use,
  [readLeft, readRight]: Reader[],
  index: Expr,
  leaving: (result: Expr) => Leave,
  endings: Endings,
): [Value, Value] {
  const left = new Head(out, 'left', readLeft);
  left.pull(index);
  const right = readRight(front(index), leaving(choose(left.exists, endings.right, endings.both)));
  out.guard(left.exists, leaving(endings.left));
  return [left.item, right];
}

/** A round that ends the loop with `differs` at the first difference, and with `agrees` at the end. */
function matching(use: Use, agrees: Expr, differs: (index: Expr) => Expr): Round {
  return (readers, index, give) => {
    const at = differs(index);
    const pair = nextPair(use, readers, index, give, { both: agrees, left: at, right: at });
    guardMatch(use.out, use.callbacks.at(0), pair, give(at));
  };
}

const MATCHING: TerminalShape = {
  parameters: { other: 'range', same: 'optionalCallback' },
  optional: 1,
};

export const mismatch = terminal(MATCHING, (use) =>
  inStep(
    use,
    matching(use, -1, (index) => index),
  ),
);

export const equal = terminal(MATCHING, (use) =>
  inStep(
    use,
    matching(use, true, () => false),
    ([a, b]) => and(a.indexed, b.indexed, not(same(a.size, b.size))),
  ),
);

export const startsWith = terminal(
  { parameters: { prefix: 'range', same: 'optionalCallback' }, optional: 1 },
  (use) =>
    inStep(use, ([read, readPrefix], index, give) => {
      const wanted = readPrefix(front(index), give(true));
      const value = read(front(index), give(false));
      guardMatch(use.out, use.callbacks.at(0), [value, wanted], give(false));
    }),
);

export const compareTo = terminal(
  { parameters: { other: 'range', compare: 'optionalCallback' }, optional: 1 },
  (use) =>
    inStep(use, (readers, index, give) => {
      const { out } = use;
      const compare = use.callbacks.at(0);
      const pair = nextPair(use, readers, index, give, { both: 0, left: -1, right: 1 });
      const order = out.variable('order');
      out.when(
        compare?.isGiven ?? false,
        () => compare?.call(pair, (result) => out.set(order, result)),
        () => out.set(order, helper('compareValues', ...pair.map(codeOf))),
      );
      out.when(binary(order, '<', 0), give(-1));
      out.when(binary(order, '>', 0), give(1));
    }),
);
