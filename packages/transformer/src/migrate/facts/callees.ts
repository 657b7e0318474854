// Which code runs when a value is called.
import ts from '../../hosts/shared/own-compiler.cjs';
import { type Context, isAssignment, returnsOf, unwrap } from './context.js';
import { signaturesOf } from './types.js';

export const RUNTIMES = ['@rangefuse/runtime', 'rangefuse'];

export type Callee =
  | { kind: 'source'; node: ts.FunctionLikeDeclaration }
  | { kind: 'standard'; name: string }
  /** A function of remeda or rangefuse, or one that it made of `args`. */
  | { kind: 'library'; module: string; name: string; args: readonly ts.Expression[] }
  | { kind: 'unknown' };

const UNKNOWN: Callee[] = [{ kind: 'unknown' }];

function hasBody(node: ts.Node): node is ts.FunctionLikeDeclaration {
  return ts.isFunctionLike(node) && 'body' in node && node.body !== undefined;
}

/** A method or getter, and each member of that name that could take its place. */
export function implementationsOf(context: Context, member: ts.Symbol): Callee[] {
  const own = member.declarations?.filter(hasBody) ?? [];
  if (own.length === 0) return UNKNOWN;
  const found = new Set(own);
  for (const name of context.occurrences(member.name)) {
    const { parent } = name;
    const isSet = isAssignment(parent.parent) && parent.parent.left === parent;
    if (isSet && context.symbolOf(name) === member) return UNKNOWN;
    if (!ts.isClassElement(parent) || parent.name !== name) continue;
    if (!ts.isClassLike(parent.parent) || !parent.parent.heritageClauses) continue;
    if (hasBody(parent)) found.add(parent);
    else if (ts.isPropertyDeclaration(parent) && parent.initializer) return UNKNOWN;
  }
  return [...found].map((node) => ({ kind: 'source', node }));
}

function mayBeFunction(context: Context, node: ts.Expression): boolean {
  const type = context.typeOf(node);
  const isOpen = type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown);
  return isOpen !== 0 || signaturesOf(context, type).length > 0;
}

function resultsOf(context: Context, call: ts.CallExpression, seen: Set<ts.Node>): Callee[] {
  return calleesOf(context, call.expression, seen).flatMap((maker) => {
    if (maker.kind === 'library') return [{ ...maker, args: [...maker.args, ...call.arguments] }];
    if (maker.kind !== 'source') return UNKNOWN;
    const results = returnsOf(maker.node).filter((result) =>
      mayBeFunction(context, unwrap(result)),
    );
    if (results.length === 0) return UNKNOWN;
    return results.flatMap((result) => calleesOf(context, result, seen));
  });
}

/** The value of a property of a constant object literal, as in `const utils = { trim }`. */
function literalMember(context: Context, node: ts.Expression): ts.Expression | undefined {
  if (!ts.isPropertyAccessExpression(node) || !context.constantOf(node.expression))
    return undefined;
  const declaration = context.symbolOf(node)?.valueDeclaration;
  if (declaration && ts.isShorthandPropertyAssignment(declaration)) return declaration.name;
  return declaration && ts.isPropertyAssignment(declaration) ? declaration.initializer : undefined;
}

/** Every function that `expression` may be. */
export function calleesOf(
  context: Context,
  expression: ts.Expression,
  outer = new Set<ts.Node>(),
): Callee[] {
  const node = unwrap(expression);
  if (outer.has(node)) return UNKNOWN;
  const seen = new Set(outer).add(node);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return [{ kind: 'source', node }];
  if (ts.isCallExpression(node)) return resultsOf(context, node, seen);
  if (ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].flatMap((arm) => calleesOf(context, arm, seen));
  }

  const imported = context.importOf(node);
  if (imported && ['remeda', ...RUNTIMES].includes(imported.module)) {
    return [{ kind: 'library', module: imported.module, name: imported.name, args: [] }];
  }
  const name = context.standardName(node);
  if (name) return [{ kind: 'standard', name }];
  const value = context.constantOf(node) ?? literalMember(context, node);
  if (value) return calleesOf(context, value, seen);

  const symbol = context.symbolOf(node);
  if (symbol && symbol.flags & ts.SymbolFlags.Method) return implementationsOf(context, symbol);
  const body =
    symbol && symbol.flags & ts.SymbolFlags.Function && symbol.declarations?.find(hasBody);
  return body ? [{ kind: 'source', node: body }] : UNKNOWN;
}
