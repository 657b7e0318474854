import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import type { SourceIndex } from '../syntax/source-index.js';

const MARKER = '@rangefuse-ignore';

function isMarked(text: string, node: Node): boolean {
  const start = ts.getParseTreeNode(node)?.pos;
  if (start === undefined) return false;
  // A line comment that ends the line of the statement before belongs to that statement.
  const sameLine = (ts.getTrailingCommentRanges(text, start) ?? []).filter(
    (comment) => !comment.hasTrailingNewLine || text[start - 1] === '{',
  );
  return [...sameLine, ...(ts.getLeadingCommentRanges(text, start) ?? [])].some((comment) =>
    text.slice(comment.pos, comment.end).includes(MARKER),
  );
}

/** Returns a test for whether a comment opts out a statement or member that holds a node. */
export function optOuts(index: SourceIndex): (node: Node) => boolean {
  const { text } = index.file;
  if (!text.includes(MARKER)) return () => false;
  const marked = (node: Node): boolean =>
    (ts.isStatement(node) || ts.isClassElement(node) || ts.isObjectLiteralElement(node)) &&
    isMarked(text, node);
  return (node) => index.closest(node, marked) !== undefined;
}
