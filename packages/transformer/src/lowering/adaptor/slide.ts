// A small window moves through variables, and is not allocated unless something sees it:
//
//     pairwise()  →  a = b; b = item; if (index < 1) continue; … [a, b] …
//
// Any other is kept in a ring, so that an element that two windows share is computed once.

import {
  and,
  choose,
  constantOf,
  type Flag,
  group,
  less,
  minus,
  not,
  or,
  plus,
} from '../../generate/code/expression.js';
import { Deque } from '../../generate/stream/deque.js';
import { adaptor, type StreamUse } from '../../generate/stream/lowering.js';
import type { Scope } from '../../generate/stream/scope.js';
import {
  type Body,
  front,
  type Reader,
  type StreamSpec,
  traitsOf,
} from '../../generate/stream/stream.js';
import { allocate, type Value } from '../../generate/stream/value.js';
import type { Writer } from '../../generate/stream/writer.js';

const WIDEST_UNROLLED = 8;

/** Returns the variables of a window, and what moves it on by one element. */
function registers(out: Writer, width: number): [string[], (value: Value) => void] {
  const window = Array.from({ length: width }, () => out.variable('window', '0'));
  const shift = (value: Value): void => {
    const item = allocate(out, value);
    window.forEach((name, position) => {
      out.set(name, window[position + 1] ?? item);
    });
  };
  return [window, shift];
}

function openRegisters({ out, input }: StreamUse, width: number, scope: Scope): Reader {
  const read = input.open(false, scope);
  const [window, shift] = registers(out, width);
  const following = out.variable('following', '0');
  return (_at, onEnd) => {
    out.loop(({ exit }) => {
      shift(read(front(out.count('index', following)), onEnd));
      out.runIf(`${following} >= ${width}`, exit);
    });
    return window;
  };
}

function windowIn(out: Writer, ring: string, start: string, width: string): Value {
  const item = (offset: string): string => `${ring}[${group(plus(start, offset))} % ${width}]`;
  const length = constantOf(width) ?? Infinity;
  if (length <= WIDEST_UNROLLED) {
    return Array.from({ length }, (_, offset) => out.constant('item', item(String(offset))));
  }
  const window = out.constant('window', '[]');
  out.counted((offset, { exit }) => {
    out.guard(less(offset, width), exit);
    out.line(`${window}.push(${item(offset)});`);
  });
  return window;
}

/** Without an index, a free traversal takes a whole window from one end and puts back all but one. */
function openRing(
  { out, input }: StreamUse,
  width: string,
  size: string,
  free: Flag,
  scope: Scope,
): Reader {
  const seeks = out.flag('seeks', or(not(free), input.indexed));
  const ring = out.constant('ring', '[]');
  const held = out.variable('held', `-${width}`);
  const read = seeks === true ? input.open(free, scope) : undefined;
  const items = seeks === true ? undefined : new Deque(out, input, free, scope, seeks);
  return (at, onEnd) => {
    out.runIf(and(free, seeks, not(less(at.index, size))), onEnd);
    const start = out.term('start', choose(seeks, at.index, '0'));
    const slotAt = (offset: string): string =>
      choose(at.back, minus(minus(width, '1'), offset), plus(start, offset));
    out.counted((offset, { exit, next }) => {
      out.guard(less(offset, width), exit);
      const slot = out.constant('slot', slotAt(offset));
      out.runIf(and(seeks, `${slot} >= ${held}`, `${slot} < ${held} + ${width}`), next);
      const value = read ? read(front(slot), onEnd) : (items as Deque).next(at.back, onEnd, slot);
      out.line(`${ring}[${slot} % ${width}] = ${allocate(out, value)};`);
    });
    out.set(held, start);
    out.when(not(seeks), () =>
      out.counted((offset, { exit }) => {
        out.guard(less(offset, minus(width, '1')), exit);
        items?.putBack(
          at.back,
          `${ring}[${choose(at.back, offset, minus(minus(width, '1'), offset))}]`,
        );
      }),
    );
    return windowIn(out, ring, start, width);
  };
}

function windows(use: StreamUse, width: string): StreamSpec {
  const { out, input } = use;
  const length = constantOf(width) ?? Infinity;
  const size = (): string => `Math.max(${input.size()} - ${width} + 1, 0)`;
  const driven = (body: Body): void => {
    const [window, shift] = registers(out, length);
    input.each((value, index, skip) => {
      shift(value);
      out.runIf(length > 1 && less(index, minus(width, '1')), skip);
      body(window, out.term('index', minus(index, minus(width, '1'))), skip);
    });
  };
  return {
    ...traitsOf(input),
    size,
    open(free, scope) {
      if (free === false && length <= WIDEST_UNROLLED) return openRegisters(use, length, scope);
      return openRing(use, width, free === false ? '0' : out.constant('size', size()), free, scope);
    },
    each: length <= WIDEST_UNROLLED ? driven : undefined,
    pushes: length <= WIDEST_UNROLLED,
  };
}

export const slide = adaptor({ parameters: { size: 'size' } }, (use) =>
  windows(use, use.values[0]),
);

export const adjacent = slide;

export const pairwise = adaptor({ parameters: {} }, (use) => windows(use, '2'));
