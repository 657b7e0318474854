import { and, type Flag, or } from '../code/expression.js';
import type { StreamUse } from './lowering.js';
import { indexOf, type Stream, type StreamSpec, type Traits } from './stream.js';
import { carrier, type Value } from './value.js';
import { Walker } from './walker.js';

// A stage looks at one element at a time. From one description of it come both ways to run it:
// inside its input's loop, and on demand.

/** Declares the state of one traversal, and returns what emits the work for one element. */
type Start = () => (value: Value, index: string, jump: string) => Value;

/** Behind a filter the index from the back is unknown, so the callback must not declare one. */
export function reversibleWith(input: Stream, unary: Flag): Flag {
  return and(input.reversible, or(input.indexed, unary));
}

/** A stage that gives one element for each. Its jump ends the stream. */
export function mapping({ out, input }: StreamUse, traits: Traits, start: Start): StreamSpec {
  return {
    ...traits,
    size: () => input.size(),
    pushes: true,
    open(free, scope) {
      const step = start();
      const read = input.open(free, scope);
      return (at, onEnd) => step(read(at, onEnd), indexOf(out, at), onEnd);
    },
    each(body) {
      const step = start();
      out.section('done', (stop) =>
        input.each((value, index, skip) => body(step(value, index, stop), index, skip)),
      );
    },
  };
}

/** A stage that is never jumped over. Its jump drops the element. */
export function filtering({ out, input }: StreamUse, reversible: Flag, start: Start): StreamSpec {
  return {
    indexed: false,
    reversible,
    endless: input.endless,
    pushes: true,
    open(free, scope) {
      const step = start();
      const walker = new Walker(out, input, free, scope);
      return (at, onEnd) => {
        const carry = carrier(out);
        return out.loop(({ next, exit }) => {
          const { value, index } = walker.next(at.back, onEnd);
          const kept = carry(step(value, index, next));
          out.line(exit);
          return kept;
        });
      };
    },
    each(body) {
      const step = start();
      const counter = out.variable('count', '0');
      input.each((value, index, skip) => {
        const kept = step(value, index, skip);
        body(kept, out.count('index', counter), skip);
      });
    },
  };
}
