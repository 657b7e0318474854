import { memberOf, type Reference } from '../../recognise/imports.js';
import { accessOf, keyName, parentOf, unwrap, variableAt } from './syntax.js';
import type { Definition, Node, SourceCode } from './types.js';

/** `import name = require('…')`, which is not part of ESTree. */
interface ImportEquals {
  moduleReference?: { expression?: Node };
}

function referenceTo(source: Node | undefined, ...path: string[]): Reference | undefined {
  const specifier = source && keyName(source, true);
  return specifier ? { specifier, path } : undefined;
}

/** The argument of `require(…)`. */
function requiredBy(node: Node): Node | undefined {
  const call = unwrap(node);
  if (call.type !== 'CallExpression' || call.callee.type !== 'Identifier') return undefined;
  return call.callee.name === 'require' ? call.arguments[0] : undefined;
}

function importOf({ node, name }: Definition): Reference | undefined {
  const parent = parentOf(node);
  if (parent?.type === 'ImportDeclaration') {
    if (node.type === 'ImportNamespaceSpecifier') return referenceTo(parent.source);
    const imported = node.type === 'ImportSpecifier' && keyName(node.imported);
    return referenceTo(parent.source, imported || 'default');
  }
  if (node.type !== 'VariableDeclarator') {
    return referenceTo((node as ImportEquals).moduleReference?.expression);
  }
  const isConstant = parent.type === 'VariableDeclaration' && parent.kind === 'const';
  const source = isConstant && node.init ? requiredBy(node.init) : undefined;
  if (node.id.type === 'Identifier') return referenceTo(source);
  const property = parentOf(name);
  if (property.type !== 'Property' || parentOf(property) !== node.id) return undefined;
  const key = keyName(property.key, property.computed);
  return key ? referenceTo(source, key) : undefined;
}

/** What the variable `name` holds at `node`, if it is imported or required. */
export function importAt(code: SourceCode, node: Node, name: string): Reference | undefined {
  const definition = variableAt(code, node, name)?.defs[0];
  return definition && importOf(definition);
}

/** The value of another module that an expression names. */
export function referenceOf(code: SourceCode, node: Node): Reference | undefined {
  const { root, members } = accessOf(node);
  const found = root.type === 'Identifier' ? importAt(code, root, root.name) : undefined;
  return found && memberOf(found, ...members);
}
