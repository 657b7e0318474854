// Makes expressions, and folds what is known at compile time.
import type { Helper } from './helpers.js';
import { type BinaryOperator, type Expr, type Flag, is, type Variable } from './tree.js';

export function global(name: string): Expr {
  return { kind: 'global', name };
}

export const UNDEFINED = global('undefined');

export function call(callee: Expr, ...args: Expr[]): Expr {
  return { kind: 'call', operands: [callee, ...args] };
}

/** A call of a helper. */
export function helper(name: Helper, ...args: Expr[]): Expr {
  return call({ kind: 'helper', name }, ...args);
}

/** The helper that `expr` calls, if it is such a call. */
export function helperOf(expr: Expr | undefined): Helper | undefined {
  const callee = is(expr, 'call') ? expr.operands[0] : undefined;
  return is(callee, 'helper') ? callee.name : undefined;
}

export function member(object: Expr, name: string): Expr {
  return { kind: 'member', name, operands: [object] };
}

export function length(object: Expr): Expr {
  return member(object, 'length');
}

export function element(object: Expr, key: Expr): Expr {
  return { kind: 'element', operands: [object, key] };
}

export function method(object: Expr, name: string, ...args: Expr[]): Expr {
  return call(member(object, name), ...args);
}

export function construct(callee: Expr, ...args: Expr[]): Expr {
  return { kind: 'new', operands: [callee, ...args] };
}

export function array(...operands: Expr[]): Expr {
  return { kind: 'array', operands };
}

export const EMPTY_OBJECT: Expr = { kind: 'object', operands: [] };

/** `${operand}` */
export function template(operand: Expr): Expr {
  return { kind: 'template', operands: [operand] };
}

export function spread(operand: Expr): Expr {
  return { kind: 'spread', operands: [operand] };
}

export function arrow(parameters: readonly Variable[], result: Expr): Expr {
  return { kind: 'arrow', parameters, operands: [result] };
}

export function assign(target: Expr, value: Expr, operator: '=' | '+=' | '-=' = '='): Expr {
  return { kind: 'assign', operator, operands: [target, value] };
}

/** `counter++` */
export function increment(counter: Expr): Expr {
  return { kind: 'step', operator: '++', isPrefix: false, operands: [counter] };
}

/** `--counter` */
export function decrement(counter: Expr): Expr {
  return { kind: 'step', operator: '--', isPrefix: true, operands: [counter] };
}

export function prefix(operator: '!' | '+' | 'typeof', operand: Expr): Expr {
  return { kind: 'prefix', operator, operands: [operand] };
}

export function binary(left: Expr, operator: BinaryOperator, right: Expr): Expr {
  return { kind: 'binary', operator, operands: [left, right] };
}

/** The opposite test. It is a boolean if `flag` is one. */
export function not(flag: Flag): Flag {
  if (typeof flag === 'boolean') return !flag;
  if (is(flag, 'prefix') && flag.operator === '!') return flag.operands[0];
  if (is(flag, 'leaf') && flag.negates) return flag.negates;
  if (is(flag, 'binary') && (flag.operator === '===' || flag.operator === '!==')) {
    return { ...flag, operator: flag.operator === '===' ? '!==' : '===' };
  }
  return prefix('!', flag);
}

/** The operands of `a && b && c`, or of `a || b || c`. */
export function termsOf(flag: Flag, operator: '&&' | '||'): Flag[] {
  const isJoined = is(flag, 'binary') && flag.operator === operator;
  return isJoined ? flag.operands.flatMap((it) => termsOf(it, operator)) : [flag];
}

function joined(operator: '&&' | '||', decisive: boolean, flags: readonly Flag[]): Flag {
  if (flags.includes(decisive)) return decisive;
  const open = flags.filter((flag) => flag !== !decisive);
  if (open.length <= 1) return open.length === 0 ? !decisive : open[0];
  const terms = [...new Set(open.flatMap((flag) => termsOf(flag, operator)))];
  return terms.reduce((left, right) => binary(left, operator, right));
}

/** For flags that have no effect, since one that is known drops the others. */
export function and(...flags: Flag[]): Flag {
  return joined('&&', false, flags);
}

export function or(...flags: Flag[]): Flag {
  return joined('||', true, flags);
}

export function choose(flag: Flag, yes: Expr, no: Expr): Expr {
  if (typeof flag === 'boolean') return flag ? yes : no;
  return yes === no ? yes : { kind: 'choice', operands: [flag, yes, no] };
}

export function same(a: Expr, b: Expr): Flag {
  return typeof a === 'number' && typeof b === 'number' ? a === b : binary(a, '===', b);
}

export function hasType(value: Expr, type: string): Flag {
  return same(prefix('typeof', value), type);
}

// The arithmetic here is for positions and counts, which are numbers and never -0.

export function isFiniteNumber(expr: Expr): boolean {
  if (is(expr, 'variable')) return expr.finite === true;
  const isSum = is(expr, 'binary') && (expr.operator === '+' || expr.operator === '-');
  return isSum ? expr.operands.every(isFiniteNumber) : Number.isFinite(expr);
}

export function isInfinite(count: Expr): Flag {
  return !isFiniteNumber(count) && same(count, Infinity);
}

export function plus(a: Expr, b: Expr): Expr {
  if (a === 0 || b === 0) return a === 0 ? b : a;
  return typeof a === 'number' && typeof b === 'number' ? a + b : binary(a, '+', b);
}

export function minus(a: Expr, b: Expr): Expr {
  if (b === 0) return a;
  const isKnown = typeof a === 'number' && typeof b === 'number' && !Number.isNaN(a - b);
  return isKnown ? a - b : binary(a, '-', b);
}

export function times(a: Expr, b: Expr): Expr {
  return b === 1 ? a : binary(a, '*', b);
}

export function less(a: Expr, b: Expr): Flag {
  if (typeof a === 'number' && typeof b === 'number') return a < b;
  if (b === Infinity && isFiniteNumber(a)) return true;
  return typeof a === 'number' ? binary(b, '>', a) : binary(a, '<', b);
}

export function math(name: 'min' | 'max' | 'ceil', ...args: Expr[]): Expr {
  const isKnown = args.every((it) => typeof it === 'number');
  if (isKnown) return name === 'ceil' ? Math.ceil(args[0]) : Math[name](...args);
  const open = name === 'min' ? args.filter((it) => it !== Infinity) : args;
  return name === 'min' && open.length === 1 ? open[0] : method(global('Math'), name, ...open);
}

/** What is left of `size` without `count`. Either may be infinite. */
export function remainder(size: Expr, count: Expr): Expr {
  const left = math('max', minus(size, count), 0);
  return isFiniteNumber(size) || isFiniteNumber(count) ? left : binary(left, '||', 0);
}
