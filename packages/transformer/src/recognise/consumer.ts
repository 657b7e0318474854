import type {
  ArrayBindingPattern,
  CallExpression,
  Expression,
  ForOfStatement,
  NewExpression,
  Node,
  Statement,
} from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import {
  type FunctionLiteral,
  isAsyncGenerator,
  isFunctionLiteral,
  isGenerator,
  isWrapper,
  unwrap,
} from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';

/** The built-ins that make a container of what they read. */
export type Maker = 'new Set' | 'new Map' | 'Object.fromEntries';

/** What takes the value of a chain. Its `node` is what the fused code replaces. */
export type Consumer =
  | { kind: 'value'; node: Expression }
  | { kind: 'spread'; node: Expression }
  | { kind: 'from'; node: CallExpression; mapper?: FunctionLiteral }
  | { kind: 'container'; node: Expression; maker: Maker }
  | { kind: 'for-of'; node: Statement; loop: ForOfStatement; labels: string[] }
  | { kind: 'fromAsync'; node: CallExpression }
  | { kind: 'yield'; node: Statement }
  | { kind: 'promises'; node: CallExpression; combinator: string }
  | { kind: 'pattern'; node: Expression; pattern: ArrayBindingPattern }
  /** The declaration of a named view, which only sets it up. */
  | { kind: 'name'; node: Statement };

const COMBINATORS = ['all', 'allSettled', 'any', 'race'];

function forOf(index: SourceIndex, loop: ForOfStatement): Consumer {
  const labels: string[] = [];
  let node: Statement = loop;
  for (let outer = index.parentOf(node); outer && ts.isLabeledStatement(outer); ) {
    labels.push(outer.label.text);
    node = outer;
    outer = index.parentOf(node);
  }
  return { kind: 'for-of', node, loop, labels };
}

function arrayFrom(bindings: Bindings, call: CallExpression, view: Node): Consumer | undefined {
  const callee = unwrap(call.expression);
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'from') return undefined;
  const [first, second, third] = call.arguments;
  if (first !== view || third || !bindings.isGlobal(callee.expression, 'Array')) return undefined;
  if (ts.isOptionalChain(call)) return undefined;
  if (!second) return { kind: 'from', node: call };
  const mapper = unwrap(second);
  return isFunctionLiteral(mapper) ? { kind: 'from', node: call, mapper } : undefined;
}

function container(
  bindings: Bindings,
  node: CallExpression | NewExpression,
  view: Node,
): Consumer | undefined {
  const callee = unwrap(node.expression);
  if (node.arguments?.length !== 1 || node.arguments[0] !== view) return undefined;
  if (ts.isNewExpression(node)) {
    const name = (['Set', 'Map'] as const).find((it) => bindings.isGlobal(callee, it));
    return name && { kind: 'container', node, maker: `new ${name}` };
  }
  const isFromEntries =
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === 'fromEntries' &&
    bindings.isGlobal(callee.expression, 'Object') &&
    !ts.isOptionalChain(node);
  return isFromEntries ? { kind: 'container', node, maker: 'Object.fromEntries' } : undefined;
}

function promises(bindings: Bindings, node: CallExpression, view: Node): Consumer | undefined {
  const callee = unwrap(node.expression);
  if (!ts.isPropertyAccessExpression(callee) || ts.isOptionalChain(node)) return undefined;
  const combinator = callee.name.text;
  const isAlone = node.arguments.length === 1 && node.arguments[0] === view;
  const isKin = COMBINATORS.includes(combinator) && bindings.isGlobal(callee.expression, 'Promise');
  return isKin && isAlone ? { kind: 'promises', node, combinator } : undefined;
}

/** The `yield*` that is `parent`, if it is a statement of a generator that passes `test`. */
function delegation(
  index: SourceIndex,
  parent: Node,
  test: typeof isGenerator,
): Consumer | undefined {
  if (!ts.isYieldExpression(parent) || !parent.asteriskToken) return undefined;
  const node = index.parentOf(parent) as Node;
  return ts.isExpressionStatement(node) && test(index.ownerOf(node))
    ? { kind: 'yield', node }
    : undefined;
}

/** The `for await`, `yield*` or `Array.fromAsync` that is `parent`, and reads the async `view`. */
function asyncReader(
  index: SourceIndex,
  bindings: Bindings,
  parent: Node,
  view: Node,
): Consumer | undefined {
  if (ts.isForOfStatement(parent)) {
    return parent.awaitModifier && parent.expression === view ? forOf(index, parent) : undefined;
  }
  if (ts.isYieldExpression(parent)) return delegation(index, parent, isAsyncGenerator);
  if (!ts.isCallExpression(parent) || ts.isOptionalChain(parent)) return undefined;
  const callee = unwrap(parent.expression);
  const isFromAsync =
    ts.isPropertyAccessExpression(callee) &&
    callee.name.text === 'fromAsync' &&
    bindings.isGlobal(callee.expression, 'Array');
  const isAlone = parent.arguments.length === 1 && parent.arguments[0] === view;
  return isFromAsync && isAlone ? { kind: 'fromAsync', node: parent } : undefined;
}

/** The `for…of`, spread, pattern, `yield*` or built-in function that reads the view `chain`. */
export function readerOf(
  index: SourceIndex,
  bindings: Bindings,
  chain: Expression,
  isAsync: boolean,
): Consumer | undefined {
  let view: Node = chain;
  let parent = index.parentOf(view) as Node;
  while (isWrapper(parent)) {
    view = parent;
    parent = index.parentOf(view) as Node;
  }
  if (isAsync) return asyncReader(index, bindings, parent, view);
  if (ts.isForOfStatement(parent) && parent.expression === view) return forOf(index, parent);
  if (ts.isNewExpression(parent)) return container(bindings, parent, view);
  if (ts.isCallExpression(parent)) {
    return (
      arrayFrom(bindings, parent, view) ??
      container(bindings, parent, view) ??
      promises(bindings, parent, view)
    );
  }
  if (ts.isYieldExpression(parent)) return delegation(index, parent, isGenerator);
  if (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name)) {
    return { kind: 'pattern', node: chain, pattern: parent.name };
  }
  if (!ts.isSpreadElement(parent)) return undefined;
  const list = index.parentOf(parent) as Node;
  const alone = ts.isArrayLiteralExpression(list) && list.elements.length === 1;
  return { kind: 'spread', node: alone ? list : chain };
}
