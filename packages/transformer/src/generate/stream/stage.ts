// A stage looks at one element at a time. From one description of it come both ways to run it:
// inside its input's loop, and on demand.
import { and, not, or } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import type { StreamUse } from './lowering.js';
import { type Body, indexOf, type Stream, type StreamSpec, type Traits } from './stream.js';
import type { Value } from './value.js';
import { Walker } from './walker.js';

/** Declares the state of one traversal, and returns what emits the work for one element. */
export type Start = () => (value: Value, index: Expr, leave: Leave) => Value;

/** Behind a filter the index from the back is unknown, so the callback must not declare one. */
export function reversibleWith(input: Stream, unary: Flag): Flag {
  return and(input.reversible, or(input.indexed, unary));
}

/** A stage that gives one element for each. Leaving it ends the stream. */
export function mapping({ out, input }: StreamUse, traits: Traits, start: Start): StreamSpec {
  const driven = (drive: (body: Body) => void, body: Body): void => {
    const step = start();
    out.section('done', (stop) =>
      drive((value, index, skip) => body(step(value, index, stop), index, skip)),
    );
  };
  const { eachFrom } = input;
  const jumpsAlike = eachFrom && traits.indexed === input.indexed;
  return {
    indexed: traits.indexed,
    reversible: traits.reversible,
    endless: traits.endless,
    size: input.size,
    open(free, scope) {
      const step = start();
      const read = input.open(free, scope);
      return (at, onEnd) => step(read(at, onEnd), indexOf(out, at), onEnd);
    },
    each: (body) => driven(input.each, body),
    eachFrom: jumpsAlike ? (from, body) => driven((it) => eachFrom(from, it), body) : undefined,
    touch: input.touch,
  };
}

/**
 * A stage that is never jumped over. Leaving it drops the element. While `needsFront` holds for the
 * next index from the front, it reads there even if it is asked for the back.
 */
export function filtering(
  { out, input }: StreamUse,
  reversible: Flag,
  start: Start,
  needsFront?: (index: Expr) => Flag,
): StreamSpec {
  return {
    indexed: false,
    reversible,
    endless: input.endless,
    open(free, scope) {
      const step = start();
      const walker = new Walker(out, input, free, scope);
      return (at, onEnd) =>
        out.loop(({ next, exit }) => {
          const back = out.flag('back', and(at.back, not(needsFront?.(walker.front) ?? false)));
          const { value, index } = walker.next(back, onEnd);
          const kept = step(value, index, next);
          exit();
          return kept;
        });
    },
    each(body) {
      const step = start();
      const counter = out.counter();
      input.each((value, index, skip) => {
        const kept = step(value, index, skip);
        body(kept, out.count(counter), skip);
      });
    },
    touch: input.touch,
  };
}
