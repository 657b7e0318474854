// An async chain that is not awaited where it stands runs in an async arrow.

import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { isWrapper, walk } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';

/** The `await` whose operand is `chain`. */
export function awaitOf(index: SourceIndex, chain: Node): Node | undefined {
  const outer = index.closest(index.parentOf(chain), (it) => !isWrapper(it));
  return outer && ts.isAwaitExpression(outer) ? outer : undefined;
}

/**
 * Whether `callbacks` would mean the same in an async arrow at `place`. For an older target, tsc
 * makes a function of it, and hands that `this` at once. It hands on `arguments` and `super` only to
 * the arrows that were there when it checked the file.
 */
export function mayDefer(index: SourceIndex, place: Node, callbacks: readonly Node[]): boolean {
  const owner = index.closest(place, (it) => ts.isFunctionLike(it) && !ts.isArrowFunction(it));
  const isDerived = (it: Node | undefined): boolean =>
    !!it &&
    ts.isClassLike(it) &&
    !!it.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  let isTied = !!owner && ts.isConstructorDeclaration(owner) && isDerived(index.parentOf(owner));
  for (const callback of callbacks) {
    walk(callback, (node) => {
      const isName = ts.isIdentifier(node) && (node.text === 'arguments' || node.text === 'await');
      const isTarget = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.NewKeyword;
      isTied ||= isName || isTarget || node.kind === ts.SyntaxKind.SuperKeyword;
    });
  }
  return !isTied;
}
