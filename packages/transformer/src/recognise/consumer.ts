import type {
  CallExpression,
  Expression,
  ForOfStatement,
  NewExpression,
  Node,
  Statement,
} from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { type FunctionLiteral, isFunctionLiteral, isWrapper, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';

/** The built-ins that make a container of what they read. */
export type Maker = 'new Set' | 'new Map' | 'Object.fromEntries';

/** What takes the value of a chain. Its `node` is what the fused code replaces. */
export type Consumer =
  | { kind: 'value'; node: Expression }
  | { kind: 'spread'; node: Expression }
  | { kind: 'from'; node: CallExpression; mapper?: FunctionLiteral }
  | { kind: 'container'; node: Expression; maker: Maker }
  | { kind: 'for-of'; node: Statement; loop: ForOfStatement; labels: string[] };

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

/** The `for…of`, spread or built-in function that reads the view `chain`. */
export function readerOf(
  index: SourceIndex,
  bindings: Bindings,
  chain: Expression,
): Consumer | undefined {
  let view: Node = chain;
  let parent = index.parentOf(view) as Node;
  while (isWrapper(parent)) {
    view = parent;
    parent = index.parentOf(view) as Node;
  }
  if (ts.isForOfStatement(parent) && parent.expression === view) return forOf(index, parent);
  if (ts.isNewExpression(parent)) return container(bindings, parent, view);
  if (ts.isCallExpression(parent)) {
    return arrayFrom(bindings, parent, view) ?? container(bindings, parent, view);
  }
  if (!ts.isSpreadElement(parent)) return undefined;
  const list = index.parentOf(parent) as Node;
  const alone = ts.isArrayLiteralExpression(list) && list.elements.length === 1;
  return { kind: 'spread', node: alone ? list : chain };
}
