// What a callback expects of its caller.
import ts from '../../hosts/shared/own-compiler.cjs';
import { calleesOf } from './callees.js';
import { type Context, isReference, lastName, returnsOf, unwrap, walk } from './context.js';
import { isFresh } from './known-calls.js';
import { signaturesOf } from './types.js';

function sourcesOf(context: Context, callback: ts.Expression): ts.FunctionLikeDeclaration[] {
  return calleesOf(context, callback).flatMap((each) => (each.kind === 'source' ? each.node : []));
}

function mentions(node: ts.Node, name: string): boolean {
  let found = false;
  walk(node, (each) => {
    found ||= ts.isMemberName(each) && each.text === name;
  });
  return found;
}

/** A property of that name does not count, and an arrow function has no `arguments` of its own. */
function usesArguments(fn: ts.FunctionLikeDeclaration): boolean {
  const hasOwn = (node: ts.Node): boolean => ts.isFunctionLike(node) && !ts.isArrowFunction(node);
  let found = false;
  walk(fn, (node) => {
    if (!ts.isIdentifier(node) || node.text !== 'arguments') return;
    found ||= isReference(node) && ts.findAncestor(node, hasOwn) === fn;
  });
  return found;
}

/** Whether it can see more than `count` arguments, as far as its type or its source shows. */
export function takesMore(context: Context, callback: ts.Expression, count: number): boolean {
  const isLonger = (node: ts.SignatureDeclaration): boolean =>
    node.parameters.length > count || node.parameters.some((each) => each.dotDotDotToken);
  const sources = sourcesOf(context, callback);
  if (sources.some((node) => isLonger(node) || usesArguments(node))) return true;
  const signatures = signaturesOf(context, context.typeOf(callback));
  if (signatures.length === 0) return true;
  return signatures.some((each) => each.declaration && isLonger(each.getDeclaration()));
}

/** Behind `reverse`, a callback whose `length` is 1 gets no index, even if it has a default for it. */
export function hidesIndex(context: Context, callback: ts.Expression): boolean {
  return sourcesOf(context, callback).some((node) => node.parameters[1]?.initializer);
}

/** Whether it names the variable or property that `source` reads. */
export function namesSource(
  context: Context,
  callback: ts.Expression,
  source: ts.Expression,
): boolean {
  const name = lastName(unwrap(source));
  if (!ts.isMemberName(name)) return false;
  return [callback, ...sourcesOf(context, callback)].some((node) => mentions(node, name.text));
}

/** The first parameter of a fold that starts from a new object and always passes that on. */
export function accumulatorOf(
  context: Context,
  [fold, initial]: readonly ts.Expression[],
): ts.Node | undefined {
  if (!initial || !isFresh(context, initial)) return undefined;
  const node = unwrap(fold);
  if (!ts.isArrowFunction(node) && !ts.isFunctionExpression(node)) return undefined;
  const [total] = node.parameters;
  const isTotal = (result: ts.Expression): boolean =>
    context.symbolOf(unwrap(result))?.valueDeclaration === total;
  return returnsOf(node).every(isTotal) ? total : undefined;
}
