// What the functions do whose source cannot be read. One that is not listed may do anything.
import ts from '../../hosts/shared/own-compiler.cjs';
import { type Context, unwrap } from './context.js';

/** Each of these also reads its arguments, and calls those that are functions. */
export type Conduct = 'reads' | 'throws' | 'changes receiver' | 'changes argument' | 'unknown';

/** The first match counts. */
const STANDARD: [RegExp, Conduct][] = [
  [/^Math\.random$/, 'unknown'],
  [/^Array\.(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/, 'changes receiver'],
  [/^(Weak)?(Set|Map)\.(add|set|delete|clear|getOrInsert.*)$/, 'changes receiver'],
  [/^(Date\.set.*|RegExp\.(test|exec))$/, 'changes receiver'],
  [/^ObjectConstructor\.(assign|freeze)$/, 'changes argument'],
  [/^(JSON\.parse|BigInt|RegExp|URL|decodeURI(Component)?|structuredClone)$/, 'throws'],
  [/^(String|Number|Boolean|BigInt|Array|Date|(Weak)?(Set|Map))(Constructor)?(\.|$)/, 'reads'],
  [/^ObjectConstructor\.(keys|values|entries|fromEntries|is|hasOwn)$/, 'reads'],
  [/^(Math\..*|JSON\.stringify|Object\.(hasOwnProperty|toString)|Collator\.compare)$/, 'reads'],
  [/^(parseInt|parseFloat|isNaN|isFinite|encodeURI(Component)?|(Type|Range)?Error)$/, 'reads'],
];

export function conductOfStandard(name: string): Conduct {
  return STANDARD.find(([pattern]) => pattern.test(name))?.[1] ?? 'unknown';
}

const REMEDA_WITH_STATE = /^(random.*|sample|shuffle|once|debounce|funnel)$/;

/** The names that a rewrite can import. */
export const RUNTIME_NAMES = [
  ...['pipe', 'map', 'filter', 'compact', 'tap', 'scan', 'distinct', 'flat', 'flatMap'],
  ...['take', 'drop', 'takeLast', 'dropLast', 'takeWhile', 'dropWhile', 'slice', 'chunk'],
  ...['concatWith', 'zipWith', 'reverse', 'sort', 'sortBy', 'descending', 'minBy', 'maxBy'],
  ...['keys', 'values', 'entries', 'mapObject', 'groupBy', 'countBy', 'keyBy', 'partition'],
  ...['find', 'findIndex', 'findLast', 'first', 'last', 'some', 'every', 'includes'],
  ...['count', 'sum', 'sumBy', 'join', 'reduce', 'forEach', 'toArray', 'toRecord'],
];

export function conductOfLibrary(module: string, name: string): Conduct {
  const isKnown =
    module === 'remeda' ? !REMEDA_WITH_STATE.test(name) : RUNTIME_NAMES.includes(name);
  return isKnown ? 'reads' : 'unknown';
}

const MAKES_ARRAY = [
  /^Array\.(map|filter|slice|concat|flat|flatMap|toSorted|toReversed|toSpliced|with)$/,
  /^(String\.split|ObjectConstructor\.(keys|values|entries)|ArrayConstructor\.(from|of))$/,
];

/** Whether the expression makes an object, which no other code can then have. */
export function isFresh(context: Context, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) return true;
  if (ts.isRegularExpressionLiteral(node)) return true;
  if (ts.isNewExpression(node)) return context.standardName(node.expression) !== undefined;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const name = context.standardName(node.expression) ?? '';
  if (/^Array\.(sort|reverse|fill)$/.test(name))
    return isFresh(context, node.expression.expression);
  return MAKES_ARRAY.some((pattern) => pattern.test(name));
}

/** A regular expression keeps a position only under the flags `g` and `y`. */
export function isStatelessPattern(context: Context, expression: ts.Expression): boolean {
  const node = unwrap(context.constantOf(expression) ?? expression);
  return ts.isRegularExpressionLiteral(node) && /\/[^/gy]*$/.test(node.text);
}
