// Questions about a linter's syntax tree that have nothing to do with rangefuse.
import type { Identifier } from 'estree';
import type { Node, Range, SourceCode, Variable } from './types.js';

/** The nodes that leave the value of their `expression` as it is. */
const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
]);

export function unwrap(node: Node): Node {
  return WRAPPERS.has(node.type) ? unwrap((node as { expression: Node }).expression) : node;
}

export function parentOf(node: Node): Node {
  return (node as Node & { parent: Node }).parent;
}

export function rangeOf(node: Node): Range {
  return node.range as Range;
}

/** The name in `a.name`, `a['name']`, `{ name: a }` or `import { 'name' as a }`. */
export function keyName(key: Node, computed = false): string | undefined {
  if (key.type === 'Identifier' && !computed) return key.name;
  return key.type === 'Literal' && typeof key.value === 'string' ? key.value : undefined;
}

/** Splits `a.b['c']` into `a` and the members b and c. */
export function accessOf(node: Node): { root: Node; members: string[] } {
  const root = unwrap(node);
  const member = root.type === 'MemberExpression' && keyName(root.property, root.computed);
  if (!member) return { root, members: [] };
  const inner = accessOf(root.object);
  return { root: inner.root, members: [...inner.members, member] };
}

/** The variable that `name` means at `node`, if the file declares one. */
export function variableAt(code: SourceCode, node: Node, name: string): Variable | undefined {
  let scope = code.getScope(node);
  while (!scope.set.has(name) && scope.upper) scope = scope.upper;
  const variable = scope.set.get(name);
  return variable?.defs.length ? variable : undefined;
}

/** The name of a global or of a member of one, such as `Object.keys`. */
export function globalName(code: SourceCode, node: Node): string | undefined {
  const { root, members } = accessOf(node);
  if (root.type !== 'Identifier' || variableAt(code, root, root.name)) return undefined;
  return [root.name, ...members].join('.');
}

/** The function or first value of a variable that is never assigned again. */
function definitionOf(code: SourceCode, name: Identifier): Node | undefined {
  const variable = variableAt(code, name, name.name);
  if (!variable || variable.references.some((use) => use.isWrite() && !use.init)) return undefined;
  // The overloads of a function come before its body.
  const { type, node } = variable.defs[variable.defs.length - 1];
  if (type === 'FunctionName') return node;
  const isPlain = node.type === 'VariableDeclarator' && node.id.type === 'Identifier';
  return (isPlain && node.init) || undefined;
}

/** The expression or function that `node` stands for, through any variables that never change. */
export function originOf(code: SourceCode, node: Node): Node {
  const seen = new Set<Node>();
  let origin = unwrap(node);
  while (origin.type === 'Identifier' && !seen.has(origin)) {
    seen.add(origin);
    origin = unwrap(definitionOf(code, origin) ?? origin);
  }
  return origin;
}
