// cartesianProduct(a, b)  →  for (each x of a) for (each y of b) { … [x, y] … }
//
// On demand it is an odometer: a part is read again only when it, or one to its left, has moved.

import { and, binary, choose, less, minus, not, same, times } from '../../generate/code/build.js';
import type { Expr, Flag, Variable } from '../../generate/code/tree.js';
import type { Leave, Writer } from '../../generate/code/writer.js';
import { type StreamUse, source } from '../../generate/stream/lowering.js';
import { replay } from '../../generate/stream/replay.js';
import { type Scope, scoped } from '../../generate/stream/scope.js';
import {
  type Body,
  front,
  type Reader,
  type Stream,
  sizeOf,
} from '../../generate/stream/stream.js';
import { allocate, codeOf } from '../../generate/stream/value.js';

interface Odometer {
  /** The first part that has moved. */
  moved: Variable;
  /** For each part, the index that it reads next. */
  following: readonly Variable[];
}

function hasMoved({ moved }: Odometer, position: number): Flag {
  return not(less(position, moved));
}

/** Sets the odometer to `index`. */
function jump(out: Writer, odometer: Odometer, index: Expr, sizes: readonly Expr[]): void {
  const { moved, following } = odometer;
  const digits: Expr[] = [];
  let rest = out.constant('rest', index);
  for (let position = sizes.length - 1; position >= 0; position--) {
    const digit = position > 0 ? out.hold('digit', binary(rest, '%', sizes[position])) : rest;
    rest = out.hold('rest', binary(minus(rest, digit), '/', sizes[position]));
    out.guard(same(digit, minus(following[position], 1)), () => out.set(moved, position));
    digits.unshift(digit);
  }
  digits.forEach((digit, position) => {
    out.when(hasMoved(odometer, position), () => out.set(following[position], digit));
  });
}

/** An endless part times an empty one is empty. */
function product(first: Stream, sizes: readonly Expr[]): Expr {
  const size = sizes.reduce((a, b) => times(a, b));
  return first.endless === false ? size : binary(size, '||', 0);
}

function openOdometer({ out, inputs }: StreamUse, free: Flag, scope: Scope): Reader {
  const sizes = free === false ? [] : inputs.map((input) => sizeOf(out, input));
  const readers = inputs.map((input, position) =>
    position > 0 ? replay(out, input, scope) : input.open(free, scope),
  );
  const following = inputs.map(() => out.counter('following'));
  const values = inputs.map(() => out.variable('value', 0));
  return (at, onEnd) => {
    if (free !== false) out.when(and(free, not(less(at.index, product(inputs[0], sizes)))), onEnd);
    const isFirst = and(not(free), same(at.index, 0));
    const odometer = {
      following,
      moved: out.state('moved', choose(isFirst, 0, inputs.length - 1)),
    };
    out.when(free, () => jump(out, odometer, at.index, sizes));
    const readPart = (position: number, onPartEnd: Leave): void => {
      const value = readers[position](front(out.count(following[position])), onPartEnd);
      out.set(values[position], codeOf(value));
    };
    const readOrCarry = (position: number, retry: Leave): void =>
      out.section('found', (found) => {
        out.section('missed', (missed) => {
          readPart(position, missed);
          found();
        });
        out.guard(and(not(free), less(1, following[position])), onEnd);
        out.set(following[position], 0);
        out.set(odometer.moved, position - 1);
        retry();
      });
    out.loop(({ next, exit }) => {
      for (const position of inputs.keys()) {
        out.when(hasMoved(odometer, position), () =>
          position === 0 ? readPart(0, onEnd) : readOrCarry(position, next),
        );
      }
      exit();
    });
    return values;
  };
}

/** This opens the first part last, which only quiet ranges cannot tell. */
function nestedLoops({ out, inputs: [first, ...others] }: StreamUse, body: Body): void {
  scoped(out, (scope) => {
    const readers = others.map((other) => replay(out, other, scope));
    const counter = out.counter();
    out.section('done', (stop) => {
      const nest = (values: readonly Expr[], skip: Leave): void => {
        const read = readers.at(values.length - 1);
        if (!read) {
          body(values, out.count(counter), skip);
          return;
        }
        const isEmpty = out.state('isEmpty', true);
        out.counted((index, { next, exit }) => {
          const value = allocate(out, read(front(index), exit));
          out.set(isEmpty, false);
          nest([...values, value], next);
        });
        out.when(isEmpty, stop);
      };
      out.withCopies(others.some((other) => other.opensLate) ? 1 : out.copies, () =>
        first.each((value, _index, skip) => nest([allocate(out, value)], skip)),
      );
    });
  });
}

export const cartesianProduct = source({ parameters: { range: 'range' }, rest: true }, (use) => {
  const { out, inputs } = use;
  const [first, ...later] = inputs;
  const indexed = out.flag(
    'indexed',
    and(...inputs.map((input) => input.indexed), ...later.map((input) => not(input.endless))),
  );
  const sizes = inputs.map((input) => input.size);
  return {
    indexed,
    reversible: and(indexed, not(first.endless)),
    endless: first.endless,
    size: product(first, sizes),
    open: (free, scope) => openOdometer(use, free, scope),
    each: inputs.every((input) => input.quiet) ? (body) => nestedLoops(use, body) : undefined,
  };
});
