import type { BinaryExpression, Expression, Identifier, Node } from 'typescript';
import type { Bindings } from '../syntax/bindings.js';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import { isFunctionLiteral, isPrimitiveLiteral, isWrapper, unwrap } from '../syntax/nodes.js';
import type { SourceIndex } from '../syntax/source-index.js';

/** Whether any of the writes to a variable is in another function. Many chains may ask. */
const elsewhere = new WeakMap<readonly Identifier[], boolean>();

/**
 * Finds the statement in front of which a chain's loop can stand. That is so when the chain is
 * always evaluated, and all that is evaluated before it gives the same value afterwards.
 */
export class Placement {
  constructor(
    private readonly index: SourceIndex,
    private readonly bindings: Bindings,
    private readonly site: Node,
  ) {}

  /** The statement, or the expression body of an arrow. `taken` holds the calls of other chains. */
  anchor(taken: ReadonlySet<Node>): Node | undefined {
    for (let node: Node = this.site; ; ) {
      const parent = this.index.parentOf(node) as Node;
      if (ts.isArrowFunction(parent)) return parent.body === node ? node : undefined;
      if (taken.has(parent) || !this.comesFirst(node, parent)) return undefined;
      if (ts.isStatement(parent)) return this.withLabels(parent);
      node = parent;
    }
  }

  /** Whether `node` refers to a variable that the head of `loop` declares. */
  usesLoopVariable(loop: { initializer: Node }, node: Node): boolean {
    const declared = factsOf(loop.initializer).mentions;
    return factsOf(node).references.some((name) => {
      if (!declared.has(name.text)) return false;
      const [declaration] = this.bindings.declarationsOf(name);
      const head = ts.getParseTreeNode(loop.initializer);
      return ts.findAncestor(declaration, (outer) => outer === head) !== undefined;
    });
  }

  /** Whether `node`, inside the chain, is a variable that can as well be read before the chain. */
  isInvariant(node: Expression): boolean {
    const name = unwrap(node);
    if (!ts.isIdentifier(name) || !this.index.contains(this.site, name)) return false;
    return this.isSettled(name);
  }

  /** The name of `node`, if it is such a variable, and every tool leaves it a plain variable. */
  settledName(node: Expression): string | undefined {
    const name = unwrap(node);
    if (!ts.isIdentifier(name) || name.text === 'eval' || !this.isSettled(name)) return undefined;
    const declaration = this.bindings.declarationOf(name);
    const flags = declaration ? ts.getCombinedModifierFlags(declaration) : 0;
    return flags & ts.ModifierFlags.Export ? undefined : name.text;
  }

  private withLabels(statement: Node): Node {
    const outer = this.index.parentOf(statement) as Node;
    return ts.isLabeledStatement(outer) ? this.withLabels(outer) : statement;
  }

  private comesFirst(node: Node, parent: Node): boolean {
    const after = (list: readonly Node[]): boolean =>
      list.slice(0, list.indexOf(node)).every((earlier) => this.isInert(earlier));
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
      if (parent.expression === node) return true;
      if (ts.isOptionalChain(parent)) return false;
      return this.isInert(parent.expression) && after(parent.arguments ?? []);
    }
    if (ts.isElementAccessExpression(parent) && parent.expression !== node) {
      return !ts.isOptionalChain(parent) && this.isInert(parent.expression);
    }
    if (ts.isBinaryExpression(parent)) return parent.left === node || this.rightComesFirst(parent);
    if (ts.isConditionalExpression(parent)) return parent.condition === node;
    if (ts.isArrayLiteralExpression(parent))
      return !this.isTarget(parent) && after(parent.elements);
    if (ts.isObjectLiteralExpression(parent)) {
      return !this.isTarget(parent) && after(parent.properties);
    }
    if (ts.isPropertyAssignment(parent)) return !ts.isComputedPropertyName(parent.name);
    if (ts.isTemplateExpression(parent)) return parent.templateSpans[0] === node;
    if (ts.isTaggedTemplateExpression(parent)) return parent.tag === node;
    if (ts.isVariableDeclaration(parent)) return parent.initializer === node;
    if (ts.isVariableDeclarationList(parent)) return parent.declarations[0] === node;
    if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
      return parent.expression === node && !this.usesLoopVariable(parent, node);
    }
    if (ts.isIfStatement(parent) || ts.isSwitchStatement(parent)) return parent.expression === node;
    if (ts.isExpressionWithTypeArguments(parent)) return true;
    return (
      isWrapper(parent) ||
      ts.isPropertyAccessExpression(parent) ||
      ts.isElementAccessExpression(parent) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isPostfixUnaryExpression(parent) ||
      ts.isTypeOfExpression(parent) ||
      ts.isVoidExpression(parent) ||
      ts.isAwaitExpression(parent) ||
      ts.isYieldExpression(parent) ||
      ts.isSpreadElement(parent) ||
      ts.isSpreadAssignment(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isVariableStatement(parent) ||
      ts.isExpressionStatement(parent) ||
      ts.isReturnStatement(parent) ||
      ts.isThrowStatement(parent) ||
      ts.isExportAssignment(parent)
    );
  }

  /** Whether a literal is the left side of an assignment, where defaults run only sometimes. */
  private isTarget(node: Node): boolean {
    const parent = this.index.parentOf(node) as Node;
    if (!ts.isBinaryExpression(parent)) return false;
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  }

  private rightComesFirst({ left, operatorToken }: BinaryExpression): boolean {
    const kind = ts.SyntaxKind;
    const conditional = [
      kind.AmpersandAmpersandToken,
      kind.BarBarToken,
      kind.QuestionQuestionToken,
      kind.AmpersandAmpersandEqualsToken,
      kind.BarBarEqualsToken,
      kind.QuestionQuestionEqualsToken,
    ];
    if (conditional.includes(operatorToken.kind)) return false;
    if (operatorToken.kind !== kind.EqualsToken) return this.isInert(left);
    const target = unwrap(left);
    if (ts.isPropertyAccessExpression(target)) return this.isInert(target.expression);
    if (!ts.isElementAccessExpression(target)) return true;
    return this.isInert(target.expression) && this.isInert(target.argumentExpression);
  }

  /** Whether evaluating `node` does nothing, and gives the same before and after the chain. */
  private isInert(node: Node): boolean {
    if (ts.isShorthandPropertyAssignment(node)) return this.isInert(node.name);
    if (ts.isPropertyAssignment(node)) {
      return !ts.isComputedPropertyName(node.name) && this.isInert(node.initializer);
    }
    if (!ts.isExpression(node)) return false;
    const inner = unwrap(node);
    if (ts.isIdentifier(inner)) return this.isSettled(inner);
    if (inner.kind !== ts.SyntaxKind.ThisKeyword) {
      return isPrimitiveLiteral(inner) || isFunctionLiteral(inner);
    }
    // In a constructor, `this` throws until `super()` has run.
    const owner = this.index.closest(
      inner,
      (it) => ts.isFunctionLike(it) && !ts.isArrowFunction(it),
    );
    return !owner || !ts.isConstructorDeclaration(owner);
  }

  private isWrittenElsewhere(writes: readonly Identifier[], owner: Node | undefined): boolean {
    if (writes.length === 0) return false;
    const found = elsewhere.get(writes) ?? writes.some((it) => this.index.ownerOf(it) !== owner);
    elsewhere.set(writes, found);
    return found;
  }

  /** Whether a variable is initialised, and nothing that the chain runs can assign to it. */
  private isSettled(name: Identifier): boolean {
    const { index, site } = this;
    const writes = this.bindings.writesTo(name);
    const declaration = this.bindings.declarationOf(name);
    if (!writes || !declaration) return false;
    const owner = index.ownerOf(declaration);
    const local = owner === index.ownerOf(site);
    if (writes.length > 0 && !local) return false;
    if (writes.length > 0 && factsOf(site).assigns.has(name.text)) return false;
    if (this.isWrittenElsewhere(writes, owner)) return false;
    if (ts.isFunctionDeclaration(declaration)) return true;
    // A jump to a later `case` skips a declaration.
    const scope = index.closest(declaration, (it) => ts.isBlock(it) || ts.isCaseBlock(it));
    const whole = index.closest(
      declaration,
      (it) => ts.isVariableDeclaration(it) || ts.isParameter(it),
    );
    return (
      local &&
      (whole?.end ?? Infinity) <= (ts.getParseTreeNode(site) ?? name).pos &&
      !(scope && ts.isCaseBlock(scope))
    );
  }
}
