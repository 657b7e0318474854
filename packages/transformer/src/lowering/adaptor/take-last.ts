// On an indexed range, an offset:  const item = items[size - n + i];
// Any other is read to its end into a ring, which is then read in order.

import {
  and,
  array,
  binary,
  choose,
  element,
  less,
  math,
  minus,
  or,
  plus,
} from '../../generate/code/build.js';
import type { Expr, Variable } from '../../generate/code/tree.js';
import type { Leave, Writer } from '../../generate/code/writer.js';
import { byIndex, bypass } from '../../generate/stream/bypass.js';
import { drain } from '../../generate/stream/drain.js';
import { adaptor, type Build, type StreamUse } from '../../generate/stream/lowering.js';
import { SEQUENTIAL, type StreamSpec, sizeOf } from '../../generate/stream/stream.js';
import { codeOf, type Value } from '../../generate/stream/value.js';

/** The last `count` elements, up to the position `stop`, which counts from the end if it is negative. */
interface Tail {
  count: Expr;
  stop: Expr;
}

function offsetIn(size: Expr, { count }: Tail): Expr {
  return math('max', minus(size, count), 0);
}

function lengthIn(size: Expr, tail: Tail): Expr {
  const { count, stop } = tail;
  if (stop === Infinity) return math('min', size, count);
  const end = choose(less(stop, 0), plus(size, stop), math('min', stop, size));
  return math('max', minus(end, offsetIn(size, tail)), 0);
}

/** Returns what turns an index of the tail into one of a range of this size. */
function locator(out: Writer, size: Expr, tail: Tail): (index: Expr, onEnd: Leave) => Expr {
  const offset = out.constant('offset', offsetIn(size, tail));
  const length = out.constant('length', lengthIn(size, tail));
  return (index, onEnd) => {
    out.guard(less(index, length), onEnd);
    return plus(offset, index);
  };
}

class Ring {
  private readonly items: Expr;
  /** How many elements it has been given. */
  readonly size: Variable;

  constructor(
    private readonly out: Writer,
    private readonly tail: Tail,
  ) {
    this.items = out.hold('ring', array());
    this.size = out.counter('size');
  }

  keep(value: Value): void {
    const { out } = this;
    const { count, stop } = this.tail;
    const index = out.count(this.size);
    const isBeforeStop = stop === Infinity || or(less(stop, 0), less(index, stop));
    out.when(and(less(0, count), isBeforeStop), () => out.set(this.slot(index), codeOf(value)));
  }

  at(index: Expr): Expr {
    return this.out.hold('item', this.slot(index));
  }

  private slot(index: Expr): Expr {
    return element(this.items, binary(index, '%', this.tail.count));
  }
}

function buffered(tail: Tail): Build {
  return ({ out, input }) => ({
    ...SEQUENTIAL,
    endless: false,
    open(_free, scope) {
      const ring = new Ring(out, tail);
      const fill = drain(out, input, scope, (value) => ring.keep(value));
      return (at, onEnd) => {
        fill();
        return ring.at(locator(out, ring.size, tail)(at.index, onEnd));
      };
    },
    each(body) {
      const ring = new Ring(out, tail);
      input.each((value) => ring.keep(value));
      const locate = locator(out, ring.size, tail);
      out.counted((index, { next, exit }) => body(ring.at(locate(index, exit)), index, next));
    },
    touch: input.touch,
  });
}

export function takingLast(use: StreamUse, count: Expr, stop: Expr = Infinity): StreamSpec {
  const { out, input } = use;
  const tail = { count, stop };
  const offset = byIndex(use, () => locator(out, sizeOf(out, input), tail));
  return {
    indexed: input.indexed,
    reversible: input.indexed,
    endless: false,
    size: lengthIn(input.size, tail),
    ...bypass(use, offset, buffered(tail)),
  };
}

export const takeLast = adaptor({ parameters: { count: 'count' }, finite: true }, (use) =>
  takingLast(use, use.values[0]),
);
