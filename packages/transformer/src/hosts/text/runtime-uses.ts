import type { Expression, Node } from 'typescript';
import { type FileOptions, Imports } from '../../recognise/imports.js';
import { Bindings } from '../../syntax/bindings.js';
import { ts } from '../../syntax/compiler.js';
import { namesProperty } from '../../syntax/facts.js';
import { walk } from '../../syntax/nodes.js';
import { programOf } from '../../syntax/program.js';
import { SourceIndex } from '../../syntax/source-index.js';
import { parse } from './parse.js';

function isDeclaredName(node: Node, parent: Node): boolean {
  const declares = ts.isVariableDeclaration(parent) || ts.isBindingElement(parent);
  return declares && parent.name === node;
}

/** The exports of the runtime that the code in `text` uses as values, in alphabetical order. */
export function runtimeUsesIn(text: string, fileName: string, options: FileOptions): string[] {
  const file = parse(text, fileName);
  const imports = new Imports(file, options);
  if (imports.isEmpty) return [];
  const bindings = new Bindings(new SourceIndex(file), programOf(file).getTypeChecker());
  const used = new Set<string>();
  walk(file, (node, parent) => {
    const isType = ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
    if (isType || ts.isImportDeclaration(node) || isDeclaredName(node, parent)) return false;
    const isName = ts.isIdentifier(node) && !namesProperty(node, parent);
    const isReference = isName || ts.isPropertyAccessExpression(node);
    const name = isReference ? imports.exportOf(node as Expression, bindings) : undefined;
    if (name) used.add(name);
    return !name;
  });
  return [...used].sort();
}
