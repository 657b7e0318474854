import ts from 'typescript';
import type { Span } from './messages.js';

export const FILE_NAME = 'playground.ts';

export function parse(text: string): ts.SourceFile {
  return ts.createSourceFile(FILE_NAME, text, ts.ScriptTarget.ESNext, true);
}

/** Every node at or below `root`, each before its children. */
export function nodesOf(root: ts.Node, nodes: ts.Node[] = []): ts.Node[] {
  nodes.push(root);
  ts.forEachChild(root, (child) => void nodesOf(child, nodes));
  return nodes;
}

export function spanOf(node: ts.Node): Span {
  return { from: node.getStart(), to: node.end };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.from <= inner.from && inner.to <= outer.to;
}
