// What the streams of an async chain have in common. They are the sync ones, over a source that
// awaits, with callbacks whose results are awaited, and closed as soon as they end.

import { awaited, helper } from '../code/build.js';
import { isPrimitive } from '../code/effects.js';
import { type Expr, is } from '../code/tree.js';
import type { Writer } from '../code/writer.js';
import { type Body, SEQUENTIAL, type Stream, type StreamSpec } from './stream.js';
import { isTuple, type Value } from './value.js';

/** `value`, or what it settles to if it is a thenable. */
export function settled(out: Writer, value: Expr): Expr {
  if (isPrimitive(value) || (is(value, 'leaf') && value.isNoThenable)) return value;
  const result = out.variable('settled', value);
  out.when(helper('isThenable', result), () => out.set(result, awaited(result)));
  return result;
}

/** `input`, which closes what it holds open before it tells of its end. */
export function closedAtEnd(out: Writer, input: Stream): StreamSpec {
  return {
    ...input,
    open(free, outer) {
      const scope = outer.child();
      const read = input.open(free, scope);
      return (at, onEnd) =>
        out.section('found', (found) => {
          const item = out.section('ended', (ended) => {
            const value = read(at, ended);
            found();
            return value;
          });
          scope.close();
          onEnd();
          return item;
        });
    },
  };
}

/** A sync stream as an async step reads it: forward, and with each thenable element awaited. */
export function lifted(out: Writer, input: Stream): StreamSpec {
  const settle = (value: Value): Value => (isTuple(value) ? value : settled(out, value));
  const { open } = closedAtEnd(out, input);
  return {
    ...SEQUENTIAL,
    endless: false,
    isAsync: true,
    opensLate: input.opensLate,
    open(_free, scope) {
      const read = open(false, scope);
      return (at, onEnd) => settle(read(at, onEnd));
    },
    each: (body: Body) => input.each((value, index, skip) => body(settle(value), index, skip)),
    touch: input.touch,
  };
}
