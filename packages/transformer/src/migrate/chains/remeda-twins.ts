import ts from '../../hosts/shared/own-compiler.cjs';
import { takesMore } from '../facts/callbacks.js';
import type { Context } from '../facts/context.js';
import { effectOfCalling, isHarmless } from '../facts/effects.js';
import { leastInteger } from '../facts/numbers.js';
import { holds, isArray, isPlainObject, isSortKey, isSurely, returns } from '../facts/types.js';
import { around, type Patch, type Reading } from './chain.js';
import { originOfInput } from './remeda-input.js';
import {
  COMMON_RULES,
  fold,
  type Rule,
  refine,
  SORT,
  withCallback,
  withoutArguments,
} from './twins.js';

const { NumberLike, StringLike } = ts.TypeFlags;

const filter = refine(COMMON_RULES.filter, (twin, { context, call, args: [test] }) => {
  const imported = context.importOf(test);
  if (imported?.module !== 'remeda' || imported.name !== 'isTruthy') return twin;
  const patches = [{ start: test.getStart(), end: call.end - 1, text: '' }];
  return { ...twin, name: 'compact', patches, callbacks: [], drops: [imported.local] };
});

/** remeda takes a negative count for 0, and rangefuse throws. */
function counted(name: string, reading: Reading): Rule {
  return ({ context, args: [count] }) => {
    if (!count || !isSurely(context, context.typeOf(count), NumberLike)) return 'differs';
    const least = leastInteger(context, count) ?? -1;
    const patches = least < 0 ? around(count, 'Math.max(', ', 0)') : [];
    // To take nothing, remeda may read one element.
    return { name, patches, gives: 'view', reading: least > 0 ? reading : 'any', callbacks: [] };
  };
}

const chunk: Rule = () => ({ name: 'chunk', gives: 'view', reading: 'all', callbacks: [] });

const zip = refine(COMMON_RULES.concat, (twin) => ({ ...twin, name: 'zipWith', reading: 'any' }));

/** Its `forEach` passes the elements on. */
const forEach = refine(COMMON_RULES.forEach, (twin, { context, call }) => {
  const pipe = call.parent as ts.CallExpression;
  if (pipe.arguments.at(-1) === call && ts.isExpressionStatement(pipe.parent)) return twin;
  // It may give the very array that it was given, where `tap` and `toArray` give a copy.
  const isShared = originOfInput(context, call) !== 'new';
  return isShared ? 'differs' : { ...twin, name: 'tap', gives: 'view' };
});

interface OrderRule {
  node: ts.Expression;
  key: ts.Expression;
  isDescending: boolean;
}

/** Reads `key` or `[key, 'desc']`. remeda runs a key for each comparison, and gives it no index. */
function orderRuleOf(context: Context, node: ts.Expression): OrderRule | undefined {
  const [key, direction] = ts.isArrayLiteralExpression(node) ? node.elements : [node];
  if (!key || (key !== node && !(direction && ts.isStringLiteral(direction)))) return undefined;
  if (takesMore(context, key, 1) || !isHarmless(effectOfCalling(context, [key]))) return undefined;
  if (!returns(context, key, (type) => isSortKey(context, type))) return undefined;
  return { node, key, isDescending: direction?.getText().includes('desc') === true };
}

function patchesOf({ node, key }: OrderRule, wrapper?: string): Patch[] {
  if (node === key) return [];
  const start = node.getStart();
  return [
    { start, end: start + 1, imported: wrapper, text: wrapper ? '(' : '' },
    { start: key.end, end: node.end, text: wrapper ? ')' : '' },
  ];
}

const sortBy: Rule = ({ context, args }) => {
  const rules = args.map((node) => orderRuleOf(context, node));
  if (!rules.every((rule) => rule !== undefined)) return 'differs';
  const patches = rules.flatMap((rule) =>
    patchesOf(rule, rule.isDescending ? 'descending' : undefined),
  );
  const callbacks = rules.map(({ key }) => key);
  return { name: 'sortBy', patches, gives: 'value', reading: 'all', callbacks };
};

const firstBy: Rule = ({ context, args }) => {
  const rule = args.length === 1 ? orderRuleOf(context, args[0]) : undefined;
  if (!rule) return 'differs';
  const name = rule.isDescending ? 'maxBy' : 'minBy';
  return { name, patches: patchesOf(rule), gives: 'value', reading: 'all', callbacks: [rule.key] };
};

/** A Map keeps the key `undefined`, and tells 1 from '1'. The objects of remeda do neither. */
function keyed(name: string, callbacks: number): Rule {
  return ({ context, args }) => {
    if (args.length !== callbacks) return 'differs';
    if (args.some((each) => takesMore(context, each, 2))) return 'whole-array';
    const isKey = (flags: ts.TypeFlags): boolean =>
      returns(context, args[0], (type) => isSurely(context, type, flags));
    if (!isKey(StringLike) && !isKey(NumberLike)) return 'differs';
    return { name, after: ['toRecord'], gives: 'value', reading: 'all', callbacks: args };
  };
}

const sum = refine(withoutArguments('sum', 'value', 'all'), (twin, { context, input }) =>
  holds(context, input, NumberLike) ? twin : 'differs',
);

const sumBy = refine(withCallback('sumBy', 'value', 'all'), (twin, { context, args: [term] }) =>
  returns(context, term, (type) => isSurely(context, type, NumberLike)) ? twin : 'differs',
);

const ON_ARRAYS: Record<string, Rule> = {
  ...COMMON_RULES,
  filter,
  forEach,
  take: counted('take', 'front'),
  drop: counted('drop', 'any'),
  takeLast: counted('takeLast', 'any'),
  dropLast: counted('dropLast', 'any'),
  takeWhile: withCallback('takeWhile', 'view', 'front'),
  dropWhile: withCallback('dropWhile', 'view', 'all'),
  unique: withoutArguments('distinct', 'view', 'all'),
  uniqueBy: withCallback('distinct', 'view', 'all'),
  mapWithFeedback: fold('scan', 'view'),
  chunk,
  zip,
  sort: () => SORT,
  sortBy,
  firstBy,
  first: withoutArguments('first', 'value', 'front'),
  last: withoutArguments('last', 'value', 'any'),
  length: withoutArguments('count', 'value', 'any'),
  partition: withCallback('partition', 'value', 'all'),
  sum,
  sumBy,
  groupBy: keyed('groupBy', 1),
  countBy: keyed('countBy', 1),
  indexBy: keyed('keyBy', 1),
  pullObject: keyed('keyBy', 2),
  mapToObj: refine(COMMON_RULES.map, (twin) => ({ ...twin, after: ['toRecord'], gives: 'value' })),
  fromEntries: refine(withoutArguments('toRecord', 'value', 'all'), (twin) => ({
    ...twin,
    inspects: true,
  })),
};

const ON_OBJECTS: Record<string, Rule> = {
  keys: withoutArguments('keys', 'view', 'all'),
  values: withoutArguments('values', 'view', 'all'),
  entries: withoutArguments('entries', 'view', 'all'),
  mapValues: withCallback('mapObject', 'value', 'all'),
};

/** remeda counts repeats off one by one. Beside the twins, these would read as those of rangefuse. */
export const FALSE_FRIENDS = new Set(['difference', 'intersection']);

/** The rule for a function of remeda that has a twin. */
export function remedaRule(name: string): Rule | undefined {
  const isOnObjects = Object.hasOwn(ON_OBJECTS, name);
  if (!isOnObjects && !Object.hasOwn(ON_ARRAYS, name)) return undefined;
  return (use) => {
    const fits = (isOnObjects ? isPlainObject : isArray)(use.context, use.input);
    if (!fits || use.args.some(ts.isSpreadElement)) return 'differs';
    return (isOnObjects ? ON_OBJECTS : ON_ARRAYS)[name](use);
  };
}
