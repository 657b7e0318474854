// Many steps only move the position if their input is indexed, and must read it through if it is
// not. Where that shows only at run time, one reader does both, with one read of the input:
//
//     for (;;) { <read at jumps ? index + n : count++>; if (jumps) break; <the step's own work> }
import { and, choose, not, or } from '../code/build.js';
import type { Expr, Flag } from '../code/tree.js';
import type { Leave } from '../code/writer.js';
import { type Build, built, type StreamUse } from './lowering.js';
import {
  front,
  type Position,
  pullEach,
  type Reader,
  type Stream,
  type StreamSpec,
} from './stream.js';
import { codeOf } from './value.js';

export interface Shortcut {
  /** Whether it applies. */
  when: Flag;
  /** It reads its input in order, unless it is itself read freely. */
  isInOrder?: boolean;
  /** Starts a traversal, and returns what turns a position into one of the input. */
  start(): (at: Position, onEnd: Leave) => Position;
}

type Ways = Pick<StreamSpec, 'open' | 'each' | 'touch'>;

/**
 * The ways to read a stream that takes `shortcut` where it applies, and else is `otherwise`. Until
 * its first element has come back, the reader of that must read its input at each call.
 */
export function bypass(use: StreamUse, shortcut: Shortcut, otherwise: Build): Ways {
  const { out, input } = use;
  const when = out.flag('direct', shortcut.when);
  if (when === false) {
    const { open, each, touch } = otherwise(use);
    return { open, each, touch };
  }
  const open: Ways['open'] = (free, scope) => {
    const locate = shortcut.start();
    const isFree = shortcut.isInOrder ? free : true;
    if (when === true) {
      const read = input.open(isFree, scope);
      return (at, onEnd) => read(locate(at, onEnd), onEnd);
    }
    let intercept: (read: Reader) => Reader = (read) => read;
    const tapped: Stream = {
      ...input,
      indexed: false,
      open(asked, within) {
        const read = input.open(or(and(when, isFree), and(not(when), asked)), within);
        return (at, onEnd) => intercept(read)(at, onEnd);
      },
    };
    const slowly = built(use, [tapped], otherwise).open(free, scope);
    return (at, onEnd) => {
      let direct = at;
      out.when(when, () => {
        direct = locate(at, onEnd);
      });
      const item = out.variable('item');
      out.section('found', (found) => {
        intercept = (read) => (own, onOwnEnd) => {
          const index = out.constant('at', choose(when, direct.index, own.index));
          const back = out.flag('back', or(and(when, direct.back), and(not(when), own.back)));
          const value = read({ index, back }, () => out.when(when, onEnd, onOwnEnd));
          out.when(when, () => {
            out.set(item, codeOf(value));
            found();
          });
          return value;
        };
        out.set(item, codeOf(slowly(at, onEnd)));
      });
      return item;
    };
  };
  const spec = { ...input, open };
  return { open, each: (body) => pullEach(out, spec, body), touch: input.touch };
}

/** A shortcut for an indexed input. `start` returns what turns an index into one of the input. */
export function byIndex(
  { out, input }: StreamUse,
  start: () => (index: Expr, onEnd: Leave) => Expr,
): Shortcut {
  return {
    when: input.indexed,
    start() {
      const locate = start();
      return (at, onEnd) => front(out.brief('at', locate(at.index, onEnd)));
    },
  };
}
