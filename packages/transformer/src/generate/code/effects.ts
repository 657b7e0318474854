// What evaluating an expression does, as far as its tree shows.
import { helperOf } from './build.js';
import type { Helper } from './helpers.js';
import { eachPart } from './traverse.js';
import {
  type Expr,
  is,
  isLiteral,
  isOperation,
  type Operation,
  type Statement,
  type Variable,
} from './tree.js';

/** These ask about a range or a function, and neither throw nor change anything. */
const QUESTIONS: ReadonlySet<Helper | undefined> = new Set<Helper>([
  'canJump',
  'canReverse',
  'isDescending',
  'isEndless',
  'isIndexed',
  'isMapped',
  'sizeOf',
]);

const GIVE_PRIMITIVES: ReadonlySet<Helper | undefined> = new Set<Helper | undefined>([
  ...QUESTIONS,
  'checkCount',
  'checkOffset',
  'checkSeparator',
  'checkSize',
  'checkString',
  'checkTotal',
  'iotaCount',
  'iotaEnd',
  'maxLengthOf',
  'rankOf',
]);

export function callsMath(expr: Expr): boolean {
  const callee = is(expr, 'call') ? expr.operands[0] : undefined;
  const owner = is(callee, 'member') ? callee.operands[0] : undefined;
  return is(owner, 'global') && owner.name === 'Math';
}

export function isPrimitive(expr: Expr): boolean {
  if (isLiteral(expr)) return true;
  switch (expr.kind) {
    case 'variable':
      return expr.primitive === true;
    case 'global':
      return expr.name === 'undefined';
    case 'prefix':
    case 'step':
    case 'template':
      return true;
    case 'binary':
      return !['&&', '||', '??', ','].includes(expr.operator) || expr.operands.every(isPrimitive);
    case 'choice':
      return isPrimitive(expr.operands[1]) && isPrimitive(expr.operands[2]);
    case 'member':
      return expr.name === 'length' || expr.name === 'size';
    case 'call':
      return callsMath(expr) || GIVE_PRIMITIVES.has(helperOf(expr));
    default:
      return false;
  }
}

/** Whether the operation itself may throw, run the user's code or change an object. */
function acts(expr: Operation): boolean {
  const converts = (): boolean => !expr.operands.every(isPrimitive);
  switch (expr.kind) {
    case 'prefix':
      return expr.operator === '+' && converts();
    case 'binary':
      return !['===', '!==', '&&', '||', '??', ','].includes(expr.operator) && converts();
    case 'step':
    case 'assign':
      return !is(expr.operands[0], 'variable') || (expr.operator !== '=' && converts());
    case 'template':
      return converts();
    case 'call':
      return !callsMath(expr) && !QUESTIONS.has(helperOf(expr));
    case 'new':
      return expr.operands.length > 1 || !is(expr.operands[0], 'global');
    case 'suspension':
    case 'element':
    case 'spread':
      return true;
    // The members that generated code reads are methods, lengths and its own.
    case 'member':
    case 'choice':
    case 'array':
    case 'object':
    case 'arrow':
      return false;
  }
}

/** Whether a program could tell that `expr` was evaluated. Setting a generated variable does not count. */
export function isObservable(expr: Expr): boolean {
  if (isLiteral(expr)) return false;
  if (expr.kind === 'leaf') return expr.stable === undefined;
  if (!isOperation(expr) || expr.kind === 'arrow') return false;
  return acts(expr) || expr.operands.some(isObservable);
}

/** The generated variables that `expr` sets. */
export function writtenBy(expr: Expr): Variable[] {
  const written: Variable[] = [];
  eachPart(expr, (part) => {
    const target = is(part, 'assign') || is(part, 'step') ? part.operands[0] : undefined;
    if (is(target, 'variable')) written.push(target);
  });
  return written;
}

/** Whether it only declares a generated variable, and does nothing that could be seen. */
export function isQuietDeclaration(statement: Statement): boolean {
  if (statement.kind !== 'declare' || statement.target.kind !== 'variable') return false;
  return statement.value === undefined || !isObservable(statement.value);
}
