// flatMap((x) => inner)  →  for (each x) { <set up inner> for (each item of inner) { … } }
//
// On demand, as the second range of a zip, it is a state machine:
//
//     for (;;) { if (count < 0) { <next x> <open inner> count = 0; } <next of inner, or count = -1> }

import { and, binary, helper, less } from '../../generate/code/build.js';
import type { Expr } from '../../generate/code/tree.js';
import { Callback } from '../../generate/stream/callback.js';
import { adaptor } from '../../generate/stream/lowering.js';
import type { Output } from '../../generate/stream/output.js';
import type { Range } from '../../generate/stream/range.js';
import type { Scope } from '../../generate/stream/scope.js';
import { asRange } from '../../generate/stream/sources.js';
import {
  front,
  type Reader,
  SEQUENTIAL,
  type Stream,
  type StreamSpec,
} from '../../generate/stream/stream.js';
import { allocate, isTuple, type Value } from '../../generate/stream/value.js';
import { versions } from '../../generate/stream/versions.js';

/** The outer range of a loop in a loop, and what makes the inner one for each of its elements. */
export interface Nest {
  input: Stream;
  innerOf(value: Value, index: Expr): Range;
}

/** A range of ranges. Those that `map` makes just before are made here instead. */
export function nestOf(out: Output, ranges: Stream, name: string): Nest {
  const taker = { name, argument: 'each element' };
  const { input, callback } = ranges.mapped ?? {};
  if (input && callback instanceof Callback) {
    return { input, innerOf: (...args) => callback.range(taker, ...args) };
  }
  const innerOf = (element: Value): Range => {
    const value = out.constant('inner', allocate(out, element));
    return asRange(out, { value, kind: isTuple(element) ? 'list' : undefined }, taker);
  };
  return { input: ranges, innerOf };
}

function openNest(out: Output, { input, innerOf }: Nest, scope: Scope): Reader {
  // Added first, so that the inner range is closed before the outer one.
  const innerScope = scope.child();
  const readOuter = input.open(false, scope);
  const outerCount = out.counter('outerCount');
  const innerCount = out.counter('innerCount', -1);
  return (_at, onEnd) => {
    const [opening, [{ has }, readInner]] = out.detached(() => {
      const index = out.count(outerCount);
      const value = readOuter(front(index), onEnd);
      out.set(innerCount, 0);
      const { stream } = innerOf(value, index);
      return [stream, stream.open(false, innerScope)] as const;
    });
    if (has) {
      // The common case then enters no loop.
      out.guard(and(binary(innerCount, '>=', 0), has(innerCount)), () =>
        out.loop(({ exit }) => {
          out.emit(...opening);
          out.when(has(0), exit);
        }),
      );
      return readInner(front(out.count(innerCount)), () => undefined);
    }
    return out.loop(({ exit }) => {
      out.when(less(innerCount, 0), () => out.emit(...opening));
      const item = out.section('missed', (missed) => {
        const value = readInner(front(out.count(innerCount)), missed);
        exit();
        return value;
      });
      innerScope.close();
      out.set(innerCount, -1);
      return item;
    });
  };
}

function nested(out: Output, nest: Nest): StreamSpec {
  return {
    ...SEQUENTIAL,
    endless: nest.input.endless,
    opensLate: true,
    open: (_free, scope) => openNest(out, nest, scope),
    each(body) {
      const counter = out.counter();
      nest.input.each((value, index) =>
        versions(out, nest.innerOf(value, index), (inner) =>
          inner.each((item, _index, skip) => body(item, out.count(counter), skip)),
        ),
      );
    },
  };
}

export const flatMap = adaptor(
  { parameters: { fn: 'callback' }, nests: 'always' },
  ({ out, input, name, callbacks: [fn] }) => {
    const taker = { name, argument: 'the result of fn' };
    return nested(out, { input, innerOf: (...args) => fn.range(taker, ...args) });
  },
);

export const flatten = adaptor({ parameters: {}, flattens: true }, ({ out, input, name }) =>
  nested(out, nestOf(out, input, name)),
);

export const flat = adaptor({ parameters: {} }, ({ out, input, name }) => {
  const innerOf = (element: Value): Range => {
    const value = out.hold('inner', helper('spreadOf', allocate(out, element)));
    return asRange(out, { value }, { name, argument: 'each element' });
  };
  return nested(out, { input, innerOf });
});
