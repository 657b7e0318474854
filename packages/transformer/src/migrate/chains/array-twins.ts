import ts from '../../hosts/shared/own-compiler.cjs';
import { leastInteger } from '../facts/numbers.js';
import { holds, isSurely } from '../facts/types.js';
import { around, insertion, type Patch } from './chain.js';
import { COMMON_RULES, type Rule, refine, SORT, withCallback } from './twins.js';

/** Without a comparison the two agree only on strings. */
const sort: Rule = ({ context, args: [compare], input }) => {
  const isGiven = compare && isSurely(context, context.typeOf(compare), ts.TypeFlags.Object);
  return isGiven || holds(context, input, ts.TypeFlags.StringLike) ? SORT : 'sorts-by-text';
};

const slice: Rule = ({ context, call, args }) => {
  const patches: Patch[] = args.length === 0 ? [insertion(call.end - 1, '0')] : [];
  for (const position of args) {
    if (leastInteger(context, position) !== undefined) continue;
    if (!isSurely(context, context.typeOf(position), ts.TypeFlags.NumberLike)) return 'differs';
    // Array's `slice` takes NaN for 0, and that of rangefuse throws.
    const isLoose = ts.isBinaryExpression(position) || ts.isConditionalExpression(position);
    patches.push(...(isLoose ? around(position, '(', ') || 0') : around(position, '', ' || 0')));
  }
  return { name: 'slice', patches, gives: 'view', reading: 'any', callbacks: [] };
};

/** `reduce<Total>` says the type of the initial value, and the twin has other type parameters. */
const reduce = refine(COMMON_RULES.reduce, (twin, { call, args: [, initial] }) => {
  const [total] = call.typeArguments ?? [];
  if (!total || !initial || ts.isBinaryExpression(initial)) return twin;
  return { ...twin, patches: [insertion(initial.end, ` as ${total.getText()}`)] };
});

const includes: Rule = ({ args }) =>
  args.length === 1
    ? { name: 'includes', gives: 'value', reading: 'front', callbacks: [] }
    : 'differs';

export const ARRAY_RULES = new Map<string, Rule>(
  Object.entries({
    ...COMMON_RULES,
    some: withCallback('some', 'value', 'front'),
    every: withCallback('every', 'value', 'front'),
    toReversed: COMMON_RULES.reverse,
    toSorted: sort,
    sort,
    slice,
    reduce,
    includes,
  }),
);
