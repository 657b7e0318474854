// The streams of the ranges that a chain starts from, and the checks that they are ranges.
import { choose, type Flag, less, or } from '../code/expression.js';
import { isName } from '../code/tree.js';
import { forOfLoop, indexedLoop, textLoop } from './loops.js';
import { fixed, isRange, type Kind, type Leaf, type Operand, type Range } from './range.js';
import { complete, type Reader, SEQUENTIAL, type Stream, type StreamSpec } from './stream.js';
import type { Writer } from './writer.js';

/** The function that takes a range, and its name for it if that is not `range`, as errors give them. */
export interface Taker {
  name: string;
  argument?: string;
}

function argumentOf({ argument = 'range' }: Taker): string[] {
  return argument === 'range' ? [] : [`'${argument}'`];
}

/** Anything that has a length and is read by index. */
export function arrayLike(out: Writer, items: string): StreamSpec {
  const read: Reader = (at, onEnd) => {
    out.guard(less(at.index, `${items}.length`), onEnd);
    return out.evaluate('item', `${items}[${at.index}]`);
  };
  return {
    indexed: true,
    reversible: true,
    endless: false,
    size: () => `${items}.length`,
    has: (index) => less(index, `${items}.length`),
    open: () => read,
    each: (body) => indexedLoop(out, read, body),
  };
}

/** The range of a variable that is known to hold an array. */
export function arrayRange(out: Writer, items: string, isPrivate = false): Range {
  const spec = { ...arrayLike(out, items), privateArray: isPrivate ? items : undefined };
  const stream = complete(out, spec, { quiet: true, driven: true });
  return fixed({ ...stream, iterable: { items, code: items } }, () => items);
}

/** An iterable or a view, or also an array if `isArray` says so. */
function iterated(out: Writer, items: string, isArray: string | false): StreamSpec {
  const { file } = out;
  const has = (trait: string): string => file.call('has', items, `'${trait}'`);
  const code = isArray ? file.call('iterable', items) : items;
  return {
    indexed: or(isArray, has('randomAccess')),
    reversible: or(isArray, has('reversible')),
    endless: has('endless'),
    callsBack: has('mapped'),
    iterable: { items, code },
    size: () => choose(isArray, `${items}.length`, `${items}.extent()`),
    each: (body) => forOfLoop(out, code, body, items),
    touch: () => out.line(`${file.call('touch', items)};`),
    open(free, scope) {
      const open = file.call('open', items, free, scope.add());
      const reader = out.evaluate('reader', choose(isArray, 'null', open));
      return (at, onEnd) => {
        const item = out.variable('item');
        out.when(
          isArray,
          () => {
            out.guard(less(at.index, `${items}.length`), onEnd);
            out.line(`${item} = ${items}[${at.index}];`);
          },
          () => {
            out.line(`${item} = ${reader}.read(${choose(at.back, '-1', at.index)});`);
            out.runIf(`${item} === ${reader}.end`, onEnd);
          },
        );
        return item;
      };
    },
  };
}

/** The stream of a variable that holds a range of this kind. */
export function streamOf(out: Writer, items: string, kind: Kind): Stream {
  if (kind === 'array') return arrayRange(out, items).stream;
  const spec = iterated(out, items, false);
  if (kind !== 'other') Object.assign(spec, SEQUENTIAL, { endless: false, callsBack: false });
  if (kind === 'text') {
    spec.each = (body) => textLoop(out, items, body);
    spec.iterable = undefined;
  }
  return complete(out, spec, { quiet: kind === 'text', driven: true });
}

function arrayTest({ file, strategy }: Writer, items: string): Flag {
  const isUsual = `Array.isArray(${items}) && ${items}[Symbol.iterator] === Array.prototype[Symbol.iterator]`;
  return or(strategy.checkInPlace && isUsual, file.call('isArray', items));
}

/** Checks that `operand` is a range. */
export function asRange(out: Writer, operand: Operand, taker: Taker): Range {
  const { file } = out;
  const check = (code: string): string =>
    file.call('range', code, `'${taker.name}'`, ...argumentOf(taker));
  if (isRange(operand)) {
    if (operand.unless) out.runIf(operand.unless.when, `${check(operand.unless.code)};`);
    return { ...operand, unless: undefined };
  }
  const items = isName(operand.code) ? operand.code : out.evaluate('source', operand.code);
  if (operand.isArray) return arrayRange(out, items, operand.isPrivate);
  out.check(check(items), {
    about: [items],
    items,
    finite: (name, argument = 'range') =>
      argument === (taker.argument ?? 'range') &&
      file.call('finite', items, `'${taker.name}'`, `'${name}'`, ...argumentOf(taker)),
  });
  const isArray = out.flag('indexed', arrayTest(out, items)) as string;
  const spec = iterated(out, items, isArray);
  const stream = complete(out, spec, { quiet: false, driven: true });
  const leaf: Leaf = { items, isArray, endless: String(spec.endless), hint: operand.hint };
  return {
    stream,
    leaves: [leaf],
    specialise: (kindOf) => streamOf(out, items, kindOf(leaf)),
    view: () => items,
    shortest: () => stream,
  };
}

/** Refuses `range` if it is endless. */
export function requireFinite(out: Writer, range: Range, taker: Taker): void {
  const { leaves, stream } = range;
  if (stream.endless === false) return;
  const about = leaves.map(({ items }) => items);
  const [last] = out.pendingChecks(about).at(-1) ?? [];
  const isOfOneLeaf = leaves.length === 1 && leaves[0].endless === stream.endless;
  const joint = isOfOneLeaf && last?.check?.finite?.(taker.name, taker.argument);
  if (joint && last?.check) {
    last.text = joint;
    last.check = { ...last.check, finite: undefined };
    return;
  }
  const call = out.file.call('bounded', stream.endless, `'${taker.name}'`, ...argumentOf(taker));
  const isOfLeaves = leaves.length > 0 && range.specialise(() => 'array').endless === false;
  if (isOfLeaves) out.check(call, { about });
  else out.line(`${call};`);
}
