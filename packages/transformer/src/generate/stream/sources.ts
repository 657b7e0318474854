// The streams of the ranges that a chain starts from, and the checks that they are ranges.
import { reasons, Unfusable } from '../../reasons.js';
import {
  array,
  arrow,
  choose,
  element,
  helper,
  helperOf,
  length,
  less,
  member,
  same,
  spread,
} from '../code/build.js';
import { isQuietDeclaration } from '../code/effects.js';
import { isSameVariable } from '../code/traverse.js';
import { type Expr, is, isLiteral } from '../code/tree.js';
import { entriesLoop, forOfLoop, indexedLoop, listLoop, textLoop } from './loops.js';
import type { Output } from './output.js';
import { fixed, isRange, type Operand, type Range, type Unknown } from './range.js';
import {
  type Body,
  complete,
  type Kind,
  pullEach,
  type Reader,
  type Stream,
  type StreamSpec,
} from './stream.js';

/** The function that takes a range, and its name for it if that is not `range`, as errors give them. */
export interface Taker {
  name: string;
  argument?: string;
  /** It reads async ranges too. */
  isAsync?: boolean | undefined;
  /** The range is the result of a callback. */
  isResult?: boolean;
}

/** Stands for a step where only its type and its `length` can be seen. */
export const SOME_STEP = arrow([{ kind: 'variable', hint: '', mutable: false, name: '_' }], 0);

function argumentOf({ argument = 'range' }: Taker): string[] {
  return argument === 'range' ? [] : [argument];
}

/** Anything that has a length and is read by index. */
export function arrayLike(out: Output, items: Expr): StreamSpec {
  const has = (index: Expr): Expr => less(index, length(items));
  const read: Reader = (at, onEnd) => {
    out.guard(has(at.index), onEnd);
    return out.hold('item', element(items, at.index));
  };
  return {
    indexed: true,
    reversible: true,
    endless: false,
    size: length(items),
    has,
    open: () => read,
    each: (body) => indexedLoop(out, read, body),
    eachFrom: (start, body) => indexedLoop(out, read, body, start),
  };
}

/** The elements of an array that is written out, and so need not be made. */
export function listed(out: Output, values: readonly Expr[]): Range {
  const has = (index: Expr): Expr => less(index, values.length);
  const at = (index: Expr): Expr =>
    values.reduceRight((later, value, position) => choose(same(index, position), value, later));
  const read: Reader = ({ index }, onEnd) => {
    out.guard(has(index), onEnd);
    return out.hold('item', at(index));
  };
  const traits = { indexed: true, reversible: true, endless: false };
  const spec: StreamSpec = { ...traits, size: values.length, has, open: () => read };
  const each = (body: Body): void => {
    const copies = Math.floor(out.copies / values.length);
    if (copies === 0) pullEach(out, spec, body);
    for (const [index, value] of copies > 0 ? values.entries() : []) {
      out.withCopies(copies, () => out.section('next', (skip) => body(value, index, skip)));
    }
  };
  return fixed(complete(out, { ...spec, each }, true));
}

/** What `for…of` or a spread reads, for a range of this kind. */
export function iterableOf({ items, kind }: NonNullable<Stream['source']>): Expr {
  return kind === 'any' || kind === 'array' ? helper('iterable', items) : items;
}

/** A range that is neither read by index nor a view. */
function sequence(out: Output, items: Expr, kind: Kind): StreamSpec {
  return {
    indexed: false,
    reversible: false,
    endless: false,
    each(body) {
      if (kind === 'text') textLoop(out, items, body);
      else if (kind === 'map') entriesLoop(out, items, body);
      else forOfLoop(out, iterableOf({ items, kind }), body);
    },
    open(free, scope) {
      const reader = scope.add();
      out.run(helper('open', reader, items, ...(free === false ? [] : [free])));
      return (at, onEnd) => {
        out.guard(helper('read', reader, choose(at.back, -1, at.index)), onEnd);
        return out.hold('item', member(reader, 'value'));
      };
    },
  };
}

/** A range of any kind. A view has brought the runtime with it, so a helper can ask it to jump. */
function anyRange(out: Output, items: Expr): StreamSpec {
  const indexed = out.flag('jumps', helper('canJump', items));
  const { each, open } = sequence(out, items, 'any');
  return {
    each,
    open,
    indexed,
    reversible: helper('canReverse', items),
    endless: helper('isEndless', items),
    callsBack: helper('isMapped', items),
    size: helper('sizeOf', items),
    eachFrom: (start, body) =>
      forOfLoop(out, helper('jumpTo', items, start), body, choose(indexed, start, 0)),
    touch: () => out.run(helper('touch', items)),
  };
}

function specOf(out: Output, items: Expr, kind: Kind): StreamSpec {
  if (kind === 'any') return anyRange(out, items);
  if (kind === 'array') return arrayLike(out, items);
  if (kind !== 'list') return sequence(out, items, kind);
  return { ...arrayLike(out, items), each: (body) => listLoop(out, items, body) };
}

/** The stream of a variable that holds a range of this kind. */
export function streamOf(out: Output, items: Expr, kind: Kind, isMade = false): Stream {
  const source = { items, kind };
  const isCopied = kind !== 'array' && kind !== 'text';
  const copy = isMade && kind === 'list' ? items : array(spread(iterableOf(source)));
  const spec = specOf(out, items, kind);
  spec.source = source;
  spec.copy = isCopied ? copy : undefined;
  return complete(out, spec, kind !== 'any');
}

/** The array that `stream` reads, if the chain has made it and may change it. */
export function ownList({ source, copy }: Stream): Expr | undefined {
  return source && copy === source.items ? copy : undefined;
}

/** The range in `items`, which is checked already. */
export function unknownRange(out: Output, unknown: Unknown): Range {
  return {
    stream: streamOf(out, unknown.items, 'any'),
    unknowns: [unknown],
    specialise: (kindOf) => streamOf(out, unknown.items, kindOf(unknown)),
  };
}

function check(out: Output, items: Expr, taker: Taker): void {
  const isInner = taker.name === 'flatMap' && taker.argument !== undefined;
  out.run(
    isInner
      ? helper('innerRange', items)
      : helper('iterable', items, taker.name, ...argumentOf(taker)),
  );
}

/** Checks that `operand` is a range. */
export function asRange(out: Output, operand: Operand, taker: Taker): Range {
  if (operand.unless) out.when(operand.unless.when, () => check(out, SOME_STEP, taker));
  if (isRange(operand) && operand.stream.isAsync) throw new Unfusable(reasons.syncOnAsync);
  if (isRange(operand)) return operand.unless ? { ...operand, unless: undefined } : operand;
  const { value, kind, hint } = operand;
  const isMade = operand.isMade && !out.isSettingUp;
  const items = isLiteral(value) ? out.hold('source', value) : value;
  if (kind) return { ...fixed(streamOf(out, items, kind, isMade)), isMade: kind !== 'array' };
  check(out, items, taker);
  return unknownRange(out, { items, hint });
}

/** Refuses `range` if it is endless. That joins the check of its source, if nothing came between. */
export function requireFinite(out: Output, { stream: { endless } }: Range, taker: Taker): void {
  if (endless === false) return;
  const last = out.block.findLast((statement) => !isQuietDeclaration(statement));
  const earlier = last?.kind === 'effect' ? last.value : undefined;
  const asked = is(endless, 'call') && helperOf(endless) === 'isEndless' && endless.operands[1];
  if (last?.kind === 'effect' && asked && is(earlier, 'call')) {
    const [, items, name, ...rest] = earlier.operands;
    const isOfSame = isSameVariable(items, asked);
    if (isOfSame && helperOf(earlier) === 'finite') return;
    const [argument] = argumentOf(taker);
    if (isOfSame && helperOf(earlier) === 'iterable' && rest[0] === argument) {
      const names = argument || taker.name !== name ? [taker.name, ...rest] : [];
      last.value = helper('finite', items, name, ...names);
      return;
    }
  }
  out.run(helper('checkFinite', endless, taker.name, ...argumentOf(taker)));
}
