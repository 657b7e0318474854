// flatMap((x) => inner)  →  for (each x) { <set up inner> for (each item of inner) { … } }
//
// On demand, as the second range of a zip, it is a state machine:
//
//     for (;;) { if (count < 0) { <next x> <open inner> count = 0; } <next of inner, or count = -1> }
import { and, not } from '../../generate/code/expression.js';
import { Callback } from '../../generate/stream/callback.js';
import { asRange } from '../../generate/stream/leaf.js';
import { adaptor } from '../../generate/stream/lowering.js';
import type { Range } from '../../generate/stream/range.js';
import { front, SEQUENTIAL, type Stream, type StreamSpec } from '../../generate/stream/stream.js';
import { carrier, codeOf, type Value } from '../../generate/stream/value.js';
import { versions } from '../../generate/stream/versions.js';
import type { Writer } from '../../generate/stream/writer.js';

/** The outer range of a loop in a loop, and what makes the inner one for each of its elements. */
export interface Nest {
  input: Stream;
  innerOf(value: Value, index: string): Range;
}

/** A range of ranges. Those that `map` makes just before are made here instead. */
export function nestOf(out: Writer, ranges: Stream, name: string): Nest {
  const taker = { name, argument: 'each element' };
  const { input, callback } = ranges.mapped ?? {};
  if (input && callback instanceof Callback) {
    return { input, innerOf: (...args) => callback.range(taker, ...args) };
  }
  const innerOf = (value: Value): Range => {
    const code = out.constant('inner', codeOf(value));
    return asRange(out, { code, isArray: typeof value !== 'string' }, taker);
  };
  return { input: ranges, innerOf };
}

function nested(out: Writer, { input, innerOf }: Nest): StreamSpec {
  return {
    ...SEQUENTIAL,
    endless: input.endless,
    opensLate: true,
    pushes: true,
    open(_free, scope) {
      const frame = out.frame();
      // Added first, so that the inner range is closed before the outer one.
      const innerScope = scope.child();
      const readOuter = input.open(false, scope);
      const outerCount = out.variable('outerCount', '0');
      const innerCount = out.variable('innerCount', '-1');
      return (_at, onEnd) => {
        const [opening, [inner, readInner]] = out.detached(() => {
          const index = out.count('index', outerCount);
          const value = readOuter(front(index), onEnd);
          out.set(innerCount, '0');
          return out.hoisted(frame, () => {
            const { stream } = innerOf(value, index);
            return [stream, stream.open(false, innerScope)] as const;
          });
        });
        const next = (jump: string): Value =>
          readInner(front(out.count('index', innerCount)), jump);
        if (inner.has) {
          // The common case then enters no loop.
          const ready = and(`${innerCount} >= 0`, inner.has(innerCount));
          out.when(not(ready), () =>
            out.loop(({ exit }) => {
              out.place(opening);
              out.runIf(inner.has?.('0') ?? true, exit);
            }),
          );
          return next(onEnd);
        }
        const carry = carrier(out);
        return out.loop(({ exit }) => {
          out.when(`${innerCount} < 0`, () => out.place(opening));
          const item = out.section('missed', (missed) => {
            const value = carry(next(missed));
            out.line(exit);
            return value;
          });
          innerScope.close();
          out.set(innerCount, '-1');
          return item;
        });
      };
    },
    each(body) {
      const counter = out.variable('count', '0');
      input.each((value, index) =>
        versions(out, innerOf(value, index), (inner) =>
          inner.each((item, _index, skip) => body(item, out.count('index', counter), skip)),
        ),
      );
    },
  };
}

export const flatMap = adaptor({ parameters: { fn: 'callback' }, nests: 'always' }, (use) => {
  const taker = { name: use.name, argument: 'the result of fn' };
  const innerOf: Nest['innerOf'] = (...args) => use.callbacks[0].range(taker, ...args);
  return nested(use.out, { input: use.input, innerOf });
});

export const flatten = adaptor({ parameters: {}, flattens: true }, ({ out, input, name }) =>
  nested(out, nestOf(out, input, name)),
);
