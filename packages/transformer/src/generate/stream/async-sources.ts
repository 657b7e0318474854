// The streams of the ranges that an async chain starts from.

import { awaited, helper, member } from '../code/build.js';
import type { Expr, Statement } from '../code/tree.js';
import { lifted, settled } from './awaiting.js';
import type { Output } from './output.js';
import { fixed, isRange, type Operand, type Range } from './range.js';
import { scoped } from './scope.js';
import { asRange, SOME_STEP, streamOf, type Taker } from './sources.js';
import {
  type Body,
  complete,
  pullEach,
  SEQUENTIAL,
  type Stream,
  type StreamSpec,
} from './stream.js';

function forAwait(out: Output, items: Expr, body: Body): void {
  const counter = out.counter();
  const iterable = helper('asyncIterable', items);
  out.forOf(iterable, (item, { next }) => body(item, out.count(counter), next), true);
}

/** A range of either kind. `for await` would make a promise for each element of an inner array. */
function eitherKind(out: Output, items: Expr, isInner: boolean): Stream {
  const spec: StreamSpec = {
    ...SEQUENTIAL,
    endless: false,
    isAsync: true,
    open(_free, scope) {
      const reader = scope.add(true);
      out.run(helper('openAsync', reader, items));
      return (_at, onEnd) => {
        const value = member(reader, 'value');
        out.when(helper('pull', reader), () => out.run(helper('settle', reader, awaited(value))));
        out.when(member(reader, 'done'), onEnd);
        return out.hold('item', value);
      };
    },
    touch: () => scoped(out, (scope) => spec.open(false, scope)),
    each(body) {
      if (!isInner) forAwait(out, items, body);
      else if (out.copies === 1) pullEach(out, spec, body);
      else {
        const byIndex = (): void => lifted(out, streamOf(out, items, 'array')).each?.(body);
        const blockOf = (emit: () => void): Statement[] =>
          out.detached(() => out.withCopies(1, emit))[0];
        const [yes, no] = [blockOf(byIndex), blockOf(() => forAwait(out, items, body))];
        out.emit({ kind: 'if', test: helper('isSyncIndexed', items), yes, no, proves: [items] });
      }
    },
  };
  return complete(out, spec, false);
}

/** `range` as an async step reads it. */
export function asAsync(out: Output, range: Range): Range {
  if (range.stream.isAsync) return range;
  const lift = (stream: Stream): Stream => complete(out, lifted(out, stream), stream.quiet);
  const specialise: Range['specialise'] = (kindOf) => lift(range.specialise(kindOf));
  return { ...range, stream: lift(range.stream), specialise };
}

/** Checks that `operand` is a range of either kind. */
export function asAsyncRange(out: Output, operand: Operand, taker: Taker): Range {
  const { name, argument, isResult } = taker;
  const check = (items: Expr): void =>
    out.run(
      helper('asyncIterable', items, name, ...(argument && argument !== 'range' ? [argument] : [])),
    );
  if (operand.unless) out.when(operand.unless.when, () => check(SOME_STEP));
  if (isRange(operand)) return asAsync(out, { ...operand, unless: undefined });
  if (operand.kind) return asAsync(out, asRange(out, { ...operand, unless: undefined }, taker));
  const items = out.constant('source', isResult ? settled(out, operand.value) : operand.value);
  check(items);
  const isInner = isResult === true || argument === 'each element';
  return fixed(eitherKind(out, items, isInner));
}

/** Checks that `operand` is a range that `taker` can read. */
export function rangeFor(out: Output, operand: Operand, taker: Taker): Range {
  return taker.isAsync ? asAsyncRange(out, operand, taker) : asRange(out, operand, taker);
}
