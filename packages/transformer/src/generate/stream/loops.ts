// The loops that drive a chain from its source.
import {
  and,
  assign,
  binary,
  element,
  global,
  increment,
  length,
  less,
  method,
  plus,
} from '../code/build.js';
import type { Expr, Statement, Variable } from '../code/tree.js';
import { holdsLoop, weigh } from '../code/weight.js';
import { counterFrom } from '../code/writer.js';
import type { Output } from './output.js';
import { type Body, front, type Reader } from './stream.js';

/**
 * A counted loop over a reader that has no state. Unrolled, an innermost one takes several elements
 * a round, each still behind its own test, since the source may change at any of them.
 */
export function indexedLoop(out: Output, read: Reader, body: Body, start: Expr = 0): void {
  out.counted((index, { exit, next }) => {
    const [last] = out.detached(() => body(read(front(index), exit), index, next));
    const mayUnroll = out.copies > 1 && !holdsLoop(last);
    const perRound = mayUnroll ? out.strategy.perRound(weigh(last)) : 1;
    for (let copy = 1; copy < perRound; copy++) {
      out.scope(() => {
        const value = read(front(index), exit);
        out.section('next', (skip) => body(value, index, skip));
      });
      out.run(increment(index));
    }
    out.emit(...last);
  }, start);
}

/** A loop over an array: by index where that shows, and else the shorter `for…of`. */
export function listLoop(out: Output, items: Expr, body: Body): void {
  const label = { hint: 'loop' };
  const jumps = out.jumpsOf(label);
  const item: Variable = { kind: 'variable', hint: 'item', mutable: false };
  const index = counterFrom('i', 0);
  const [rest] = out.detached(() => body(item, index, jumps.next));
  const after = (emit: () => void): Statement[] => [...out.detached(emit)[0], ...rest];
  if (out.strategy.specialises(weigh(rest), undefined)) {
    const counter = { variable: index, start: 0 };
    const block = after(() => out.declare(item, element(items, index)));
    out.emit({ kind: 'loop', label, counter, test: less(index, length(items)), body: block });
  } else {
    const counter = out.counter();
    const block = after(() => out.declare(index, increment(counter)));
    out.emit({ kind: 'forOf', label, target: item, iterable: items, body: block });
  }
}

/** A loop over the code points of a string, which is faster than its iterator. */
export function textLoop(out: Output, text: Expr, body: Body): void {
  const counter = out.counter();
  out.counted((at, { exit, next }) => {
    out.guard(less(at, length(text)), exit);
    const unit = out.number('unit', method(text, 'charCodeAt', at));
    const item = out.variable('character', method(global('String'), 'fromCharCode', unit));
    const isPair = and(binary(unit, '>=', 0xd800), less(0xffff, method(text, 'codePointAt', at)));
    out.when(isPair, () => {
      out.run(assign(item, element(text, plus(at, 1)), '+='));
      out.run(increment(at));
    });
    body(item, out.count(counter), next);
  });
}

/** Its indices count from `start`. */
export function forOfLoop(out: Output, iterable: Expr, body: Body, start: Expr = 0): void {
  const counter = out.counter('count', start);
  out.forOf(iterable, (item, { next }) => body(item, out.count(counter), next));
}

/** A loop over the entries of a Map, which are tuples that nothing has seen. */
export function entriesLoop(out: Output, map: Expr, body: Body): void {
  const label = { hint: 'loop' };
  const counter = out.counter();
  const variables = ['key', 'value'].map(
    (hint): Variable => ({ kind: 'variable', hint, mutable: false }),
  );
  const [block] = out.detached(() => body(variables, out.count(counter), out.jumpsOf(label).next));
  out.emit({
    kind: 'forOf',
    label,
    target: { kind: 'list', variables },
    iterable: map,
    body: block,
  });
}
