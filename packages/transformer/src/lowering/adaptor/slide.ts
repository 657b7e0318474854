// A small window moves through variables, and is not allocated unless something sees it:
//
//     pairwise()  →  a = b; b = item; if (index < 1) continue; … [a, b] …
//
// Any other is kept in a ring, so that an element that two windows share is computed once.

import {
  and,
  array,
  binary,
  choose,
  element,
  less,
  method,
  minus,
  not,
  or,
  plus,
  remainder,
} from '../../generate/code/build.js';
import type { Expr, Flag } from '../../generate/code/tree.js';
import type { Leave, Writer } from '../../generate/code/writer.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import { filtering } from '../../generate/stream/stage.js';
import {
  front,
  type Reader,
  type StreamSpec,
  sizeOf,
  traitsOf,
} from '../../generate/stream/stream.js';
import { allocate, codeOf, type Value } from '../../generate/stream/value.js';

const WIDEST_UNROLLED = 8;

function isSmall(width: Expr): width is number {
  return typeof width === 'number' && width <= WIDEST_UNROLLED;
}

/** The windows in order, in variables. */
function inRegisters(use: StreamUse, width: number): StreamSpec {
  const { out } = use;
  return filtering(use, false, () => {
    const window = Array.from({ length: width }, () => out.variable('window', 0));
    return (value, index, skip) => {
      const item = allocate(out, value);
      window.forEach((register, position) => {
        out.set(register, window.at(position + 1) ?? item);
      });
      out.when(width > 1 && less(index, width - 1), skip);
      return window;
    };
  });
}

function upTo(out: Writer, count: Expr, emit: (offset: Expr, next: Leave) => void): void {
  out.counted((offset, { exit, next }) => {
    out.guard(less(offset, count), exit);
    emit(offset, next);
  });
}

function windowIn(out: Writer, ring: Expr, start: Expr, width: Expr): Value {
  const item = (offset: Expr): Expr => element(ring, binary(plus(start, offset), '%', width));
  if (isSmall(width)) return Array.from({ length: width }, (_, at) => out.hold('item', item(at)));
  const window = out.hold('window', array());
  upTo(out, width, (offset) => out.run(method(window, 'push', item(offset))));
  return window;
}

/** Without an index, a free traversal takes a whole window from one end and puts back all but one. */
function openRing({ out, input }: StreamUse, width: Expr, free: Flag, scope: Scope): Reader {
  const last = minus(width, 1);
  const size = free === false ? 0 : sizeOf(out, { ...input, size: remainder(input.size, last) });
  const seeks = out.flag('seeks', or(not(free), input.indexed));
  const ring = out.hold('ring', array());
  const held = out.state('held', minus(0, width));
  const items =
    seeks === true ? input.open(free, scope) : new Deque(out, input, free, scope, seeks);
  return (at, onEnd) => {
    out.when(and(free, seeks, not(less(at.index, size))), onEnd);
    const start = out.brief('start', choose(seeks, at.index, 0));
    upTo(out, width, (offset, next) => {
      const slot = out.constant('slot', choose(at.back, minus(last, offset), plus(start, offset)));
      out.when(and(seeks, binary(slot, '>=', held), less(slot, plus(held, width))), next);
      const value =
        items instanceof Deque ? items.next(at.back, onEnd, slot) : items(front(slot), onEnd);
      out.set(element(ring, binary(slot, '%', width)), codeOf(value));
    });
    out.set(held, start);
    if (items instanceof Deque) {
      const putBack = (offset: Expr): void =>
        items.putBack(at.back, element(ring, choose(at.back, offset, minus(last, offset))));
      out.guard(seeks, () => upTo(out, last, putBack));
    }
    return windowIn(out, ring, start, width);
  };
}

function windows(use: StreamUse, width: Expr): StreamSpec {
  const { input } = use;
  const inOrder = isSmall(width) ? inRegisters(use, width) : undefined;
  return {
    ...traitsOf(input),
    size: remainder(input.size, minus(width, 1)),
    open: (free, scope) =>
      inOrder && free === false ? inOrder.open(free, scope) : openRing(use, width, free, scope),
    each: inOrder?.each,
    touch: input.touch,
  };
}

export const slide = adaptor({ parameters: { size: 'size' } }, (use) =>
  windows(use, use.values[0]),
);
export const adjacent = slide;
export const pairwise = adaptor({ parameters: {} }, (use) => windows(use, 2));
