import { and, choose, type Flag, less, not, or } from '../code/expression.js';
import type { Output } from '../code/output.js';
import { indexedLoop, iterableLoop } from './loops.js';
import { complete, type Reader, type Stream, type StreamSpec } from './stream.js';

/** What is known of the ranges that a chain starts from, in one version of its loop. */
export type Leaves = 'arrays' | 'iterable';

/** A chain under construction. */
export interface Range {
  /** Works whatever its leaves are. */
  stream: Stream;
  specialise(leaves: Leaves): Stream;
  /** For each leaf whose kind is not known yet, the variable that says whether it is an array. */
  leaves: readonly string[];
  /** If the range is endless, one of these holds, and its code gives an endless view. */
  witnesses: readonly { when: Flag; code: string }[];
  /** If this holds, it is no range after all, but the value of `code`. */
  unless?: { when: string; code: string };
}

/** A value that is not a chain, by the variable or literal that holds it. */
export interface Plain {
  code: string;
  isArray?: boolean;
}

export type Operand = Range | Plain;

/** Given code for a bad range, returns a call that makes the runtime throw its own error for it. */
export type Refusal = (range: string) => string;

export function isRange(operand: Operand): operand is Range {
  return 'stream' in operand;
}

/** A range that is the same in every version of the loop. */
export function fixed(stream: Stream): Range {
  return { stream, specialise: () => stream, leaves: [], witnesses: [] };
}

/** Whether `items` is an array or a typed array. */
export function arrayTest(items: string): string {
  return `Array.isArray(${items}) || (ArrayBuffer.isView(${items}) && 'length' in ${items})`;
}

/** Anything that has a length and is read by index. */
export function arrayLike(out: Output, items: string): StreamSpec {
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

/** An iterable or a view, or also an array if `isArray` says so. */
function anyRange(out: Output, items: string, isArray: Flag, traits: string): StreamSpec {
  const has = (trait: string): Flag => and(`${traits} !== null`, `${traits}.${trait}`);
  return {
    indexed: or(isArray, has('randomAccess')),
    reversible: or(isArray, has('reversible')),
    endless: has('endless'),
    callsBack: has('mapped'),
    size: () => choose(isArray, `${items}.length`, `${items}.extent()`),
    each: isArray === false ? (body) => iterableLoop(out, items, body) : undefined,
    open(free, scope) {
      const open = `${out.file.helper('open')}(${items}, ${traits} !== null, ${free}, ${scope.add()} = [])`;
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

/** Checks that `operand` is a range, and finds out once what kind it is. */
export function asRange(out: Output, operand: Operand, refuse: Refusal): Range {
  if (isRange(operand)) {
    if (operand.unless) out.runIf(operand.unless.when, `${refuse(operand.unless.code)};`);
    return { ...operand, unless: undefined };
  }
  const items = /^_/.test(operand.code) ? operand.code : out.evaluate('source', operand.code);
  const array = complete(out, arrayLike(out, items), true);
  if (operand.isArray) return fixed(array);
  const isArray = out.flag('isArray', arrayTest(items)) as string;
  const notIterable = `${items} === undefined || ${items} === null || typeof ${items}[Symbol.iterator] !== 'function'`;
  out.runIf(and(not(isArray), notIterable), `${refuse(items)};`);
  const traits = out.evaluate(
    'traits',
    `!${isArray} && ${items}.isRangefuseView ? ${items}.traits : null`,
  );
  const stream = complete(out, anyRange(out, items, isArray, traits), false);
  return {
    stream,
    specialise: (leaves) =>
      leaves === 'arrays'
        ? array
        : { ...complete(out, anyRange(out, items, false, traits), false), iterable: items },
    leaves: [isArray],
    witnesses: [{ when: stream.endless, code: items }],
  };
}

/** Refuses `range` if it is endless. */
export function requireFinite(out: Output, range: Range, refuse: Refusal): Range {
  const { witnesses, stream } = range;
  if (stream.endless !== false) {
    const last = witnesses.length - 1;
    const view = witnesses.reduceRight(
      (rest, { when, code }, position) => (position === last ? code : choose(when, code, rest)),
      '',
    );
    out.runIf(stream.endless, `${refuse(view)};`);
  }
  return { ...range, witnesses: [] };
}
