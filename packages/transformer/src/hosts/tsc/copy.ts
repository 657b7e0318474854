// The compiler's later passes remember what they did to a node, such as that an assignment to an
// export has been rewritten, so no node may stand in two places.
import type { Node, NodeFactory, TransformationContext } from 'typescript';
import { ts } from '../../syntax/compiler.js';

/** Every version that can run a transformer has this, though its declarations leave it out. */
export interface Cloning extends NodeFactory {
  cloneNode<T extends Node>(node: T): T;
}

/** The temporary variable for one of these is named once for each original, whatever its scope. */
function namesTemporary(node: Node): boolean {
  return (
    ts.isParameter(node) ||
    ts.isBindingElement(node) ||
    ts.isObjectBindingPattern(node) ||
    ts.isArrayBindingPattern(node)
  );
}

function isShareable(node: Node): boolean {
  const { ThisKeyword, SuperKeyword } = ts.SyntaxKind;
  if (ts.isIdentifier(node) || node.kind === ThisKeyword || node.kind === SuperKeyword)
    return false;
  return ts.isToken(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node));
}

/** `root`, with a copy in the place of each node that is in `placed`. It adds the others. What `replace` gives for a node stands in its place. */
export function copyOf<T extends Node>(
  context: TransformationContext,
  root: T,
  placed: Set<Node>,
  replace?: (node: Node) => Node | undefined,
): T {
  const visit = (node: Node): Node => {
    const replacement = replace?.(node);
    if (replacement || isShareable(node)) return replacement ?? node;
    const updated = ts.visitEachChild(node, visit, context);
    if (!placed.has(node)) {
      placed.add(node);
      return updated;
    }
    const copy = updated === node ? (context.factory as Cloning).cloneNode(node) : updated;
    if (namesTemporary(node)) ts.setOriginalNode(copy, undefined);
    return ts.setTextRange(copy, node);
  };
  return visit(root) as T;
}
