// What the tables of Array methods and of remeda's functions share.
import ts from '../../hosts/shared/own-compiler.cjs';
import { accumulatorOf, takesMore } from '../facts/callbacks.js';
import type { Context } from '../facts/context.js';
import { effectOfCalling, isHarmless } from '../facts/effects.js';
import { mayHaveHoles, mayReturnHoles } from '../facts/holes.js';
import { hasFlags, holdsPrimitives, isArray, returns } from '../facts/types.js';
import type { Reason } from '../reasons.js';
import type { Reading, Step, Twin } from './chain.js';

/** A step as it is written. */
export interface Use {
  context: Context;
  call: ts.CallExpression;
  args: readonly ts.Expression[];
  /** The type of what it is applied to. */
  input: ts.Type;
}

/** Gives the twin of a step, or why it has none. */
export type Rule = (use: Use) => Twin | Reason;

export function withCallback(name: string, gives: Twin['gives'], reading: Reading): Rule {
  return ({ context, args }) => {
    if (args.length !== 1 || takesMore(context, args[0], 2)) return 'whole-array';
    return { name, gives, reading, callbacks: args };
  };
}

export function withoutArguments(name: string, gives: Twin['gives'], reading: Reading): Rule {
  return ({ args }) => (args.length > 0 ? 'differs' : { name, gives, reading, callbacks: [] });
}

/** A rule that goes on from the twin that `rule` gives. */
export function refine(rule: Rule, next: (twin: Twin, use: Use) => Twin | Reason): Rule {
  return (use) => {
    const twin = rule(use);
    return typeof twin === 'string' ? twin : next(twin, use);
  };
}

export function fold(name: string, gives: Twin['gives']): Rule {
  return ({ context, args }) => {
    if (args.length === 0 || takesMore(context, args[0], 3)) return 'whole-array';
    return { name, gives, reading: 'all', callbacks: [args[0]] };
  };
}

/** The `flatMap` of rangefuse would split a string, and refuse any other lone value. */
const flatMap = refine(withCallback('flatMap', 'view', 'all'), (twin, { context, args: [fn] }) => {
  if (mayReturnHoles(context, fn)) return 'holes';
  const givesArrays = returns(context, fn, (type) => isArray(context, type));
  return { ...twin, inspects: true, ...(givesArrays ? {} : { name: 'map', after: ['flat'] }) };
});

/** The twin tests a view that has no random access from the front, and to its end. */
const findLast = refine(withCallback('findLast', 'value', 'any'), (twin, { context, args }) =>
  isHarmless(effectOfCalling(context, args)) ? twin : 'differs',
);

const flat: Rule = ({ args: [depth] }) => {
  if (depth && depth.getText() !== '1') return 'differs';
  const patches = depth ? [{ start: depth.getStart(), end: depth.parent.end - 1, text: '' }] : [];
  return { name: 'flat', patches, gives: 'view', reading: 'all', callbacks: [], inspects: true };
};

const concat: Rule = ({ context, args }) => {
  if (!args.every((each) => isArray(context, context.typeOf(each)))) return 'differs';
  if (args.some((each) => mayHaveHoles(context, each))) return 'holes';
  return { name: 'concatWith', gives: 'view', reading: 'all', callbacks: [], inspects: true };
};

const join: Rule = ({ context, args: [separator], input }) => {
  const text = ts.TypeFlags.StringLike | ts.TypeFlags.Undefined;
  if (separator && !hasFlags(context, context.typeOf(separator), text)) return 'differs';
  const inspects = !holdsPrimitives(context, input);
  return { name: 'join', gives: 'value', reading: 'all', callbacks: [], inspects };
};

/** The comparison runs once all elements have been read, so it is none of the `callbacks`. */
export const SORT: Twin = { name: 'sort', gives: 'value', reading: 'all', callbacks: [] };

/** The steps that Array and remeda have alike. */
export const COMMON_RULES = {
  map: withCallback('map', 'view', 'all'),
  filter: withCallback('filter', 'view', 'all'),
  flatMap,
  flat,
  concat,
  reverse: withoutArguments('reverse', 'view', 'any'),
  forEach: withCallback('forEach', 'value', 'all'),
  reduce: fold('reduce', 'value'),
  find: withCallback('find', 'value', 'front'),
  findIndex: withCallback('findIndex', 'value', 'front'),
  findLast,
  join,
} satisfies Record<string, Rule>;

export function stepOf({ context, call, args }: Use, twin: Twin): Step {
  const accumulator = twin.name === 'reduce' ? accumulatorOf(context, args) : undefined;
  const effect = effectOfCalling(context, twin.callbacks, accumulator);
  const reads = effect.reads || twin.inspects === true;
  return { node: call, twin, reading: twin.reading, effect: { ...effect, reads } };
}
