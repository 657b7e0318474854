// flatMap((x) => inner)  →  for (each x) { <set up inner> for (each item of inner) { … } }
//
// On demand, as the second range of a zip, it is a state machine:
//
//     for (;;) { if (!active) { <next x> <open inner> active = true; } <next of inner, or active = false> }
import { adaptor, callbackOf } from '../../generate/lowering.js';
import type { Output } from '../../generate/output.js';
import { asRange, type Range, type Refusal, versions } from '../../generate/range.js';
import { front, SEQUENTIAL, type Stream, type StreamSpec } from '../../generate/stream.js';
import { carrier, codeOf, type Value } from '../../generate/value.js';

/** The outer range of a loop in a loop, and what makes the inner one for each of its elements. */
export interface Nest {
  input: Stream;
  innerOf(value: Value, index: string): Range;
}

/** A range of ranges. Those that `map` makes just before are made here instead. */
export function nestOf(out: Output, ranges: Stream, refuse: Refusal): Nest {
  const { mapped } = ranges;
  if (mapped)
    return { input: mapped.input, innerOf: (...args) => mapped.callback.range(refuse, ...args) };
  const innerOf = (value: Value): Range => {
    const code = out.evaluate('inner', codeOf(value));
    return asRange(out, { code, isArray: typeof value !== 'string' }, refuse);
  };
  return { input: ranges, innerOf };
}

function nested(out: Output, { input, innerOf }: Nest): StreamSpec {
  return {
    ...SEQUENTIAL,
    endless: input.endless,
    open(_free, scope) {
      const frame = out.frame();
      // Added first, so that the inner range is closed before the outer one.
      const innerScope = scope.child();
      const readOuter = input.open(false, scope);
      const active = out.variable('active', false);
      const outerCount = out.variable('outerCount', '0');
      const innerCount = out.variable('innerCount', '0');
      return (_at, onEnd) => {
        const carry = carrier(out);
        return out.loop(({ exit }) => {
          const readInner = out.block(`if (!${active})`, () => {
            const index = out.count('index', outerCount);
            const value = readOuter(front(index), onEnd);
            out.set(active, true);
            out.set(innerCount, '0');
            return out.hoisted(frame, () => innerOf(value, index).stream.open(false, innerScope));
          });
          const item = out.section('missed', (missed) => {
            const value = carry(readInner(front(out.count('index', innerCount)), missed));
            out.line(exit);
            return value;
          });
          innerScope.close();
          out.set(active, false);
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

export const flatMap = adaptor({ parameters: ['callback'], nests: 'always' }, (use) => {
  const refuse: Refusal = (bad) => `[...${use.callee()}([${bad}], (range) => range)]`;
  const innerOf: Nest['innerOf'] = (...args) => callbackOf(use).range(refuse, ...args);
  return nested(use.out, { input: use.input, innerOf });
});

export const flatten = adaptor({ parameters: [], flattens: true }, ({ out, input, callee }) =>
  nested(
    out,
    nestOf(out, input, (bad) => `[...${callee()}([${bad}])]`),
  ),
);
