import type { Node } from 'typescript';
import { ts } from './compiler.js';
import { walk } from './nodes.js';
import type { SourceIndex } from './source-index.js';

const HOOK = /^use([A-Z0-9]|$)/;
const OPT_INS = ['use memo', 'use forget'];

/** React Compiler takes a function for a component or a hook only if it holds one of these. */
function isSignOfReact(node: Node): boolean {
  if (ts.isStringLiteral(node)) return OPT_INS.includes(node.text);
  if (!ts.isCallExpression(node)) return ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  const callee = node.expression;
  if (ts.isIdentifier(callee)) return HOOK.test(callee.text);
  // As in `React.useState`, and not `app.use`.
  const isOfNamespace =
    ts.isPropertyAccessExpression(callee) &&
    ts.isIdentifier(callee.expression) &&
    /^[A-Z]/.test(callee.expression.text);
  return isOfNamespace && HOOK.test(callee.name.text);
}

const known = new WeakMap<Node, boolean>();

/** Whether `node` may stand in a React component or hook. */
export function mayBeInComponent(index: SourceIndex, node: Node): boolean {
  let outermost: Node | undefined;
  for (let outer: Node | undefined = node; outer; outer = index.parentOf(outer)) {
    if (ts.isFunctionLike(outer)) outermost = outer;
  }
  if (!outermost) return false;
  let found = known.get(outermost);
  if (found === undefined) {
    walk(outermost, (inner) => {
      found ||= isSignOfReact(inner);
    });
    known.set(outermost, found === true);
  }
  return found === true;
}
