// Comments that say something about a chain.
import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import type { SourceIndex } from '../syntax/source-index.js';

/** Whether a comment in front of `node` matches `pattern`. */
export function isMarked(text: string, node: Node, pattern: RegExp): boolean {
  const start = ts.getParseTreeNode(node)?.pos;
  if (start === undefined) return false;
  // A line comment that ends the line of the statement before belongs to that statement.
  const sameLine = (ts.getTrailingCommentRanges(text, start) ?? []).filter(
    (comment) => !comment.hasTrailingNewLine || text[start - 1] === '{' || ts.isExpression(node),
  );
  return [...sameLine, ...(ts.getLeadingCommentRanges(text, start) ?? [])].some((comment) =>
    pattern.test(text.slice(comment.pos, comment.end)),
  );
}

/** Returns a test for whether a statement or member that holds a node has the comment `marker`. */
export function markedBy(
  index: SourceIndex,
  marker: '@rangefuse-ignore' | '@rangefuse-hot',
): (node: Node) => boolean {
  const { text } = index;
  if (!text.includes(marker)) return () => false;
  const pattern = new RegExp(marker);
  const marked = (node: Node): boolean =>
    (ts.isStatement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node)) &&
    isMarked(text, node, pattern);
  return (node) => index.closest(node, marked) !== undefined;
}

const PURE = /[@#]__PURE__/;

/** Whether a comment tells bundlers that they may drop the call `node`. */
export function isMarkedPure(index: SourceIndex, node: Node): boolean {
  const { text } = index;
  const parsed = ts.getParseTreeNode(node);
  if (!parsed || !/^\s*\//.test(text.slice(parsed.pos, parsed.end))) return false;
  return isMarked(text, node, PURE);
}
