import type {
  BindingName,
  Expression,
  Identifier,
  Node,
  ReturnStatement,
  Statement,
} from 'typescript';
import { ts } from '../syntax/compiler.js';
import { type Facts, factsOf } from '../syntax/facts.js';
import {
  boundNames,
  branchesOf,
  type FunctionLiteral,
  hasUseStrict,
  isPlainPattern,
  walk,
} from '../syntax/nodes.js';

/** A callback, taken apart so that its body can stand in a block. */
export interface Inline {
  fn: FunctionLiteral;
  parameters: BindingName[];
  /** Its statements, without a final `return`. */
  statements: readonly Statement[];
  /** Its final `return`, or its body if that is an expression. */
  tail?: Node;
  result?: Expression;
  /** It always returns an array literal. */
  returnsArray: boolean;
  /** Every other `return`. */
  returns: ReturnStatement[];
  /** Its parameters and the variables at the top of its body. */
  locals: Identifier[];
  /** Of its body. */
  facts: Facts;
}

/** Visits the nodes of `body` that are not inside a nested function. */
function walkOwn(body: Node, visit: (node: Node) => void): void {
  walk(body, (node) => {
    visit(node);
    return !ts.isFunctionLike(node) && !ts.isClassStaticBlockDeclaration(node);
  });
}

/**
 * Whether `node` would mean something else outside its function. For an older target, a compiler
 * keeps the private names and statics of a class in variables of the function around it.
 */
function needsFunction(node: Node): boolean {
  // With `declare`, it names a variable that may not exist.
  if (ts.isVariableStatement(node)) return node.modifiers !== undefined;
  if (ts.isVariableDeclarationList(node)) {
    const keyword = node.flags & ts.NodeFlags.BlockScoped;
    return keyword !== ts.NodeFlags.Const && keyword !== ts.NodeFlags.Let;
  }
  return (
    ts.isFunctionDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isLabeledStatement(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node)
  );
}

/** Whether the statements of a block mean the same in another block. */
export function isMovable(block: Node): boolean {
  let movable = true;
  walkOwn(block, (node) => {
    movable &&= !needsFunction(node);
  });
  return movable;
}

/** The `const` and `let` variables that `statement` declares for its block. */
export function declaredBy(statement: Statement): Identifier[] {
  if (!ts.isVariableStatement(statement)) return [];
  return statement.declarationList.declarations.flatMap(({ name }) => boundNames(name));
}

/** The expressions that `fn` can return. */
export function resultsOf(fn: FunctionLiteral): Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  const results: Expression[] = [];
  walkOwn(fn.body, (node) => {
    if (ts.isReturnStatement(node) && node.expression) results.push(node.expression);
  });
  return results;
}

/** Takes `fn` apart, unless a block could not behave exactly as a call of it does. */
export function inlineOf(fn: FunctionLiteral): Inline | undefined {
  const { body } = fn;
  if (fn.asteriskToken || fn.modifiers?.length || hasUseStrict(body)) return undefined;
  const declared = fn.parameters.filter(
    ({ name }) => !ts.isIdentifier(name) || name.text !== 'this',
  );
  if (declared.some((item) => item.initializer || item.dotDotDotToken)) return undefined;
  const parameters = declared.map(({ name }) => name);
  if (!parameters.every(isPlainPattern)) return undefined;

  const facts = factsOf(body);
  const names = parameters.flatMap(boundNames);
  const texts = new Set(names.map(({ text }) => text));
  const reserved = ['await', 'yield', 'let'].some((it) => facts.mentions.has(it) || texts.has(it));
  if (reserved || facts.callsEval || texts.size < names.length) return undefined;
  if (ts.isFunctionExpression(fn)) {
    // For an older target, tsc hands `this` to an async arrow.
    const usesThis = facts.contextual || facts.holdsAsync;
    if (usesThis || (fn.name && facts.mentions.has(fn.name.text))) return undefined;
  }
  const returns: ReturnStatement[] = [];
  if (ts.isBlock(body)) {
    walkOwn(body, (node) => ts.isReturnStatement(node) && returns.push(node));
  }
  if ((ts.isBlock(body) || facts.closes) && !isMovable(body)) return undefined;

  const all = ts.isBlock(body) ? body.statements : [];
  const last = all.at(-1);
  const final = last && ts.isReturnStatement(last) ? last : undefined;
  const statements = final ? all.slice(0, -1) : all;
  const result = ts.isBlock(body) ? final?.expression : body;
  const early = returns.filter((node) => node !== final);
  return {
    fn,
    parameters,
    statements,
    tail: ts.isBlock(body) ? final : body,
    result,
    returnsArray: [result, ...early.map((node) => node.expression)].every(
      (node) => node && branchesOf(node).every(ts.isArrayLiteralExpression),
    ),
    returns: early,
    locals: [...names, ...statements.flatMap(declaredBy)],
    facts,
  };
}
