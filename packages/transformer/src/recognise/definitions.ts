// What the names of a file are defined as, as far as its own steps need.
import type {
  Expression,
  FunctionDeclaration,
  Identifier,
  Node,
  VariableDeclaration,
} from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import {
  type FunctionLiteral,
  isFunctionLiteral,
  isPrimitiveLiteral,
  unwrap,
} from '../syntax/nodes.js';
import type { Defined, FactoryParameter } from './chain.js';

export type Definition = Expression | FunctionDeclaration;

export function isFunction(node: Node): node is FunctionLiteral | FunctionDeclaration {
  return isFunctionLiteral(node) || ts.isFunctionDeclaration(node);
}

function isExported(constant: VariableDeclaration): boolean {
  return (ts.getCombinedModifierFlags(constant) & ts.ModifierFlags.Export) !== 0;
}

/** What a namespace exports is a property, to which any code can assign. */
function isMember(constant: VariableDeclaration): boolean {
  return isExported(constant) && ts.isModuleBlock(constant.parent.parent.parent);
}

/** The value of a `const`, or a function declaration that is never assigned to. */
export function definitionOf(bindings: Bindings, name: Identifier): Definition | undefined {
  const constant = bindings.constantOf(name);
  if (constant?.initializer) return isMember(constant) ? undefined : unwrap(constant.initializer);
  const declaration = bindings.declarationOf(name);
  return declaration && ts.isFunctionDeclaration(declaration) && bindings.isStable(name)
    ? declaration
    : undefined;
}

/** Under CommonJS, an exported `const` is a property, which is `undefined` at first. */
export function earlyValueOf(constant: VariableDeclaration): Defined['early'] {
  return isExported(constant) ? 'undefined' : 'throws';
}

/** The expression that a function returns, if it does nothing else. */
export function soleResultOf(fn: FunctionLiteral | FunctionDeclaration): Expression | undefined {
  const { body } = fn;
  if (!body || fn.asteriskToken) return undefined;
  if (fn.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword)) return undefined;
  if (!ts.isBlock(body)) return body;
  const [only, another] = body.statements;
  return only && !another && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** Its parameters, if each is a name that it never assigns to, with at most a literal as its default. */
export function plainParametersOf(
  fn: FunctionLiteral | FunctionDeclaration,
): FactoryParameter[] | undefined {
  const { assigns } = factsOf(fn);
  const parameters: FactoryParameter[] = [];
  for (const { name, initializer, dotDotDotToken } of fn.parameters) {
    if (!ts.isIdentifier(name) || dotDotDotToken || assigns.has(name.text)) return undefined;
    if (['this', 'await', 'yield', 'let'].includes(name.text)) return undefined;
    if (initializer && !isPrimitiveLiteral(unwrap(initializer))) return undefined;
    if (parameters.some((earlier) => earlier.name.text === name.text)) return undefined;
    parameters.push({ name, initializer });
  }
  return parameters;
}
