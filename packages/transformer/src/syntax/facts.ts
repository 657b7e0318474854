import type { Expression, Identifier, Node } from 'typescript';
import { ts } from './compiler.js';
import { unwrap, walk } from './nodes.js';

/** What a piece of code does anywhere inside it, nested functions included. */
export interface Facts {
  /** The identifiers that may refer to a variable. */
  references: Identifier[];
  mentions: Set<string>;
  assigns: Set<string>;
  /** The number of nodes. */
  size: number;
  /** It uses `this`, `arguments`, `super`, `new.target` or a private name. */
  contextual: boolean;
  /**
   * It must not be copied. Copies of a tagged template or a class could be told apart, and for an
   * older target tsc saves `arguments` for only the first of several async arrows.
   */
  unique: boolean;
  /** It holds a function or a class. */
  closes: boolean;
  /** It calls, allocates or loops, and so takes longer than a little arithmetic. */
  heavy: boolean;
  holdsAsync: boolean;
  callsEval: boolean;
  /** It may `import()` TypeScript, whose extension tsc rewrites in some places and not in others. */
  imports: boolean;
  /** It holds JSX, which refers to a factory whose name only the compiler's settings tell. */
  jsx: boolean;
}

export function mayMention(facts: Facts, name: string): boolean {
  return facts.jsx || facts.mentions.has(name);
}

function targetsOf(target: Expression): Identifier[] {
  const node = unwrap(target);
  if (ts.isIdentifier(node)) return [node];
  if (ts.isSpreadElement(node)) return targetsOf(node.expression);
  if (ts.isBinaryExpression(node)) return targetsOf(node.left);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(targetsOf);
  if (!ts.isObjectLiteralExpression(node)) return [];
  return node.properties.flatMap((property) => {
    if (ts.isShorthandPropertyAssignment(property)) return [property.name];
    if (ts.isPropertyAssignment(property)) return targetsOf(property.initializer);
    return ts.isSpreadAssignment(property) ? targetsOf(property.expression) : [];
  });
}

/** The variables that `node` itself assigns to. */
export function assignedBy(node: Node): Identifier[] | undefined {
  const kind = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.kind;
    const assigns = operator >= kind.FirstAssignment && operator <= kind.LastAssignment;
    return assigns ? targetsOf(node.left) : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const steps = node.operator === kind.PlusPlusToken || node.operator === kind.MinusMinusToken;
    return steps ? targetsOf(node.operand) : undefined;
  }
  if (!ts.isForOfStatement(node) && !ts.isForInStatement(node)) return undefined;
  return ts.isVariableDeclarationList(node.initializer) ? undefined : targetsOf(node.initializer);
}

export function isDirectEval(node: Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  const callee = unwrap(node.expression);
  return ts.isIdentifier(callee) && callee.text === 'eval';
}

function mayImportSource(node: Node): boolean {
  if (!ts.isCallExpression(node) || node.expression.kind !== ts.SyntaxKind.ImportKeyword) {
    return false;
  }
  const [path] = node.arguments;
  return !(path && ts.isStringLiteralLike(path)) || /\.[cm]?tsx?$/.test(path.text);
}

/** Whether `name` is the name of a property, and so of no variable. */
export function namesProperty(name: Identifier, parent: Node): boolean {
  if (ts.isBindingElement(parent)) return parent.propertyName === name;
  const member =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isMetaProperty(parent);
  return member && parent.name === name;
}

/** Engines turn most of these into an instruction or two. */
function callsMath(node: Node): boolean {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
  const owner = node.expression.expression;
  return ts.isIdentifier(owner) && owner.text === 'Math';
}

function isHeavy(node: Node): boolean {
  return (
    (ts.isCallLikeExpression(node) && !callsMath(node)) ||
    ts.isIterationStatement(node, false) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isTemplateExpression(node)
  );
}

const known = new WeakMap<Node, Facts>();

export function factsOf(root: Node): Facts {
  const facts = known.get(root) ?? findFacts(root);
  known.set(root, facts);
  return facts;
}

function findFacts(root: Node): Facts {
  const kind = ts.SyntaxKind;
  const facts: Facts = {
    references: [],
    mentions: new Set(),
    assigns: new Set(),
    size: 0,
    contextual: false,
    unique: false,
    closes: false,
    heavy: false,
    holdsAsync: false,
    callsEval: false,
    imports: false,
    jsx: false,
  };
  walk(root, (node, parent) => {
    facts.size++;
    if (ts.isIdentifier(node)) {
      if (namesProperty(node, parent)) return;
      facts.references.push(node);
      facts.mentions.add(node.text);
      facts.contextual ||= node.text === 'arguments';
      return;
    }
    for (const name of assignedBy(node) ?? []) facts.assigns.add(name.text);
    facts.contextual ||=
      node.kind === kind.ThisKeyword ||
      node.kind === kind.SuperKeyword ||
      node.kind === kind.PrivateIdentifier ||
      (ts.isMetaProperty(node) && node.keywordToken === kind.NewKeyword);
    facts.unique ||= ts.isTaggedTemplateExpression(node) || ts.isClassLike(node);
    facts.holdsAsync ||= node.kind === kind.AsyncKeyword;
    facts.closes ||= ts.isFunctionLike(node) || ts.isClassLike(node);
    facts.heavy ||= facts.closes || isHeavy(node);
    facts.callsEval ||= isDirectEval(node);
    facts.imports ||= mayImportSource(node);
    facts.jsx ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node);
  });
  facts.unique ||= facts.holdsAsync && facts.mentions.has('arguments');
  return facts;
}

function suspends(node: Node): boolean {
  if (ts.isForOfStatement(node)) return node.awaitModifier !== undefined;
  if (!ts.isVariableDeclarationList(node)) {
    return ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  }
  return (node.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.AwaitUsing;
}

/** The nodes that suspend the function in which `root` stands: each `await` and `yield`. */
export function suspensionsIn(root: Node): Node[] {
  const found: Node[] = [];
  walk(root, (node, parent) => {
    // Of a nested function, only a computed name and decorators run in this one.
    if (node !== root && ts.isFunctionLike(parent) && 'body' in parent && parent.body === node) {
      return false;
    }
    if (suspends(node)) found.push(node);
    return true;
  });
  return found;
}
