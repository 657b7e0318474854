// Guesses what kind of range an expression gives, from syntax and annotations in its own file. The
// checker is not asked: most hosts have none, and every host should emit the same code.
import type { BindingElement, Expression, Node, TypeNode } from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { branchesOf, isWrapper } from '../syntax/nodes.js';

/** An array, a typed array, a string, or another iterable that is no view. */
export type SourceKind = 'array' | 'typed' | 'text' | 'iterable';

const ARRAY_TYPE = /^(Readonly)?Array$/;
const TYPED_ARRAY_TYPE = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;
const ITERABLE_TYPE =
  /^((Readonly)?(Set|Map)|Generator|(Iterable|Set|Map)Iterator|IteratorObject)$/;
const ITERATOR_METHODS = ['keys', 'values', 'entries'];
const ARRAY_MAKERS = { Object: ['keys', 'values', 'entries'], Array: ['from', 'of'] };
/** How many declarations a guess follows. */
const DEEPEST = 4;

/** Whether `node` gives an array whatever the types are. */
export function isCertainlyArray(bindings: Bindings, node: Expression): boolean {
  return branchesOf(node).every((it) => {
    if (!ts.isCallExpression(it)) return ts.isArrayLiteralExpression(it);
    if (!ts.isPropertyAccessExpression(it.expression) || ts.isOptionalChain(it)) return false;
    const { expression, name } = it.expression;
    return Object.entries(ARRAY_MAKERS).some(
      ([global, methods]) => methods.includes(name.text) && bindings.isGlobal(expression, global),
    );
  });
}

function kindOfName(name: Node): SourceKind | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  if (ARRAY_TYPE.test(name.text)) return 'array';
  if (TYPED_ARRAY_TYPE.test(name.text)) return 'typed';
  return ITERABLE_TYPE.test(name.text) ? 'iterable' : undefined;
}

function kindOfType(type: TypeNode): SourceKind | undefined {
  if (type.kind === ts.SyntaxKind.StringKeyword) return 'text';
  if (ts.isArrayTypeNode(type) || ts.isTupleTypeNode(type)) return 'array';
  if (ts.isTypeOperatorNode(type) || ts.isParenthesizedTypeNode(type)) return kindOfType(type.type);
  return ts.isTypeReferenceNode(type) ? kindOfName(type.typeName) : undefined;
}

/** The declaration of a variable, or of a member of the class around `this.member`. */
function declarationOf(bindings: Bindings, node: Expression): Node | undefined {
  if (ts.isIdentifier(node)) return bindings.declarationOf(node);
  if (!ts.isPropertyAccessExpression(node)) return undefined;
  if (node.expression.kind !== ts.SyntaxKind.ThisKeyword) return undefined;
  const owner = ts.findAncestor(ts.getParseTreeNode(node), ts.isClassLike);
  return owner?.members.find(({ name }) => name && 'text' in name && name.text === node.name.text);
}

/** The type of `rows` in `{ rows }: { rows: Row[] }`. */
function memberTypeOf({ parent, propertyName, name }: BindingElement): TypeNode | undefined {
  const { type } = parent.parent as { type?: TypeNode };
  const key = propertyName ?? name;
  if (!type || !ts.isTypeLiteralNode(type) || !ts.isIdentifier(key)) return undefined;
  const member = type.members.find(
    (it) => it.name && 'text' in it.name && it.name.text === key.text,
  );
  return member && ts.isPropertySignature(member) ? member.type : undefined;
}

export function sourceKindOf(
  bindings: Bindings,
  node: Expression,
  depth = 0,
): SourceKind | undefined {
  if (isWrapper(node)) {
    const asserted = ts.isAsExpression(node) ? kindOfType(node.type) : undefined;
    return asserted ?? sourceKindOf(bindings, node.expression, depth);
  }
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return 'text';
  if (ts.isNewExpression(node)) return kindOfName(node.expression);
  if (isCertainlyArray(bindings, node)) return 'array';
  if (ts.isCallExpression(node)) {
    const callee = node.expression;
    const fn = declarationOf(bindings, callee);
    if (fn && (ts.isFunctionDeclaration(fn) || ts.isMethodDeclaration(fn))) {
      return fn.asteriskToken ? 'iterable' : fn.type && kindOfType(fn.type);
    }
    const method = ts.isPropertyAccessExpression(callee) ? callee.name.text : '';
    if (method === 'split') return 'array';
    const givesIterator = ITERATOR_METHODS.includes(method) && node.arguments.length === 0;
    return givesIterator || method === 'matchAll' ? 'iterable' : undefined;
  }
  const declaration = declarationOf(bindings, node);
  if (declaration && ts.isBindingElement(declaration)) {
    const type = memberTypeOf(declaration);
    return type && kindOfType(type);
  }
  const isTyped =
    declaration &&
    (ts.isVariableDeclaration(declaration) ||
      ts.isParameter(declaration) ||
      ts.isPropertyDeclaration(declaration));
  if (!isTyped) return undefined;
  if (declaration.type) return kindOfType(declaration.type);
  const { initializer } = declaration;
  return initializer && depth < DEEPEST
    ? sourceKindOf(bindings, initializer, depth + 1)
    : undefined;
}
