// What running a piece of code may do. docs/migrate.md states these rules for users.
import ts from '../../hosts/shared/own-compiler.cjs';
import { type Callee, calleesOf, implementationsOf } from './callees.js';
import { type Context, contains, isAssignment, isConstant, unwrap } from './context.js';
import {
  type Conduct,
  conductOfLibrary,
  conductOfStandard,
  isFresh,
  isStatelessPattern,
} from './known-calls.js';
import { isPrimitive, signaturesOf, survivesIteration } from './types.js';

export interface Effect {
  /** It reads something that other code could change. */
  reads: boolean;
  throws: boolean;
  /** It changes something outside itself, or runs code that is not known. */
  writes: boolean;
}

export const NO_EFFECT: Effect = { reads: false, throws: false, writes: false };

export function isHarmless({ throws, writes }: Effect): boolean {
  return !throws && !writes;
}

/** Whether it can matter which of the two runs first. */
export function conflict(a: Effect, b: Effect): boolean {
  if (!isHarmless(a) && !isHarmless(b)) return true;
  return (a.writes && b.reads) || (b.writes && a.reads);
}

const { SyntaxKind } = ts;

/** The operators that do not look inside an object. */
const BY_IDENTITY = new Set([
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.AmpersandAmpersandToken,
  SyntaxKind.BarBarToken,
  SyntaxKind.QuestionQuestionToken,
]);

function isUpdate(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return false;
  return node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken;
}

function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** Follows code and all that it calls. What is declared inside an `owner` is private to one run. */
class Scan {
  readonly effect = { ...NO_EFFECT };
  private readonly entered = new Map<ts.Node, Set<ts.Node>>();

  constructor(
    private readonly context: Context,
    private readonly accumulator?: ts.Node,
  ) {}

  evaluate(node: ts.Node, owner: ts.Node): void {
    if (this.effect.writes || ts.isFunctionLike(node) || ts.isTypeNode(node)) return;
    if (ts.isCallExpression(node)) this.call(node.expression, owner, node);
    else if (ts.isNewExpression(node)) this.construct(node, owner);
    else if (isAssignment(node)) this.assign(node.left, owner);
    else if (isUpdate(node)) this.assign(node.operand, owner);
    else if (ts.isDeleteExpression(node)) this.assign(node.expression, owner);
    else if (ts.isThrowStatement(node)) this.effect.throws = true;
    else if (this.isOpaque(node, owner)) this.effect.writes = true;
    else this.read(node, owner);

    if (ts.isPropertyAccessExpression(node)) this.evaluate(node.expression, owner);
    else ts.forEachChild(node, (child) => this.evaluate(child, owner));
  }

  /** `site` is absent if the function is handed to other code, which calls it. */
  call(callee: ts.Expression, owner: ts.Node, site?: ts.CallExpression): void {
    for (const each of calleesOf(this.context, callee)) this.run(each, owner, site);
  }

  private isOpaque(node: ts.Node, owner: ts.Node): boolean {
    if (ts.isYieldExpression(node)) return !ts.isFunctionLike(owner);
    if (ts.isForOfStatement(node) || ts.isForInStatement(node)) {
      if (!ts.isVariableDeclarationList(node.initializer)) return true;
    }
    if (ts.isJsxOpeningLikeElement(node)) {
      // React only describes an element. Others may run the component at once.
      return !/react/.test(this.context.program.getCompilerOptions().jsxImportSource ?? 'react');
    }
    return (
      ts.isAwaitExpression(node) || ts.isTaggedTemplateExpression(node) || ts.isClassLike(node)
    );
  }

  private read(node: ts.Node, owner: ts.Node): void {
    const { context } = this;
    if (ts.isIdentifier(node)) {
      const symbol = context.symbolOf(node);
      const declaration = symbol?.valueDeclaration;
      if (!declaration || !(symbol.flags & ts.SymbolFlags.Variable)) return;
      const isFixed = isConstant(declaration) || context.standardName(node) !== undefined;
      this.effect.reads ||= !isFixed && !contains(owner, declaration);
    } else if (isAccess(node)) {
      if (!context.standardName(node.expression)) this.inspect(node.expression);
      const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
      this.get(context.symbolOf(name), owner);
    } else if (ts.isObjectBindingPattern(node)) {
      this.effect.reads = true;
      const type = context.typeOf(node);
      for (const { name, propertyName = name } of node.elements) {
        this.get(type.getProperty(propertyName.getText()), owner);
      }
    } else if (ts.isArrayBindingPattern(node)) {
      this.iterate(node);
    } else if (ts.isSpreadElement(node) || ts.isForOfStatement(node)) {
      this.iterate(node.expression);
    } else if (ts.isYieldExpression(node) && node.asteriskToken && node.expression) {
      this.iterate(node.expression);
    } else if (ts.isSpreadAssignment(node) || ts.isJsxSpreadAttribute(node)) {
      this.inspect(node.expression);
    } else if (ts.isTemplateSpan(node) || ts.isForInStatement(node)) {
      this.inspect(node.expression);
    } else if (ts.isPrefixUnaryExpression(node) && node.operator !== SyntaxKind.ExclamationToken) {
      this.inspect(node.operand);
    } else if (ts.isBinaryExpression(node) && !BY_IDENTITY.has(node.operatorToken.kind)) {
      this.inspect(node.left);
      this.inspect(node.right);
    }
  }

  private inspect(value: ts.Node): void {
    this.effect.reads ||= !isPrimitive(this.context, this.context.typeOf(value));
  }

  /** An iterator that a call has just made is used up by no one else. */
  private iterate(value: ts.Node): void {
    this.inspect(value);
    const isNew = ts.isCallExpression(value);
    this.effect.writes ||= !isNew && !survivesIteration(this.context, this.context.typeOf(value));
  }

  private get(property: ts.Symbol | undefined, owner: ts.Node): void {
    if (!property || !(property.flags & ts.SymbolFlags.Accessor)) return;
    for (const callee of implementationsOf(this.context, property)) this.run(callee, owner);
  }

  private assign(expression: ts.Expression, owner: ts.Node): void {
    const target = unwrap(expression);
    if (isAccess(target)) {
      this.change(target.expression, owner);
    } else {
      const declaration = this.context.symbolOf(target)?.valueDeclaration;
      const isLocal = ts.isIdentifier(target) && declaration && contains(owner, declaration);
      this.effect.writes ||= !isLocal || declaration === this.accumulator;
    }
  }

  private change(expression: ts.Expression | undefined, owner: ts.Node): void {
    this.effect.writes ||= !expression || !this.isPrivate(unwrap(expression), owner);
  }

  private isPrivate(object: ts.Expression, owner: ts.Node): boolean {
    const { context } = this;
    if (object.kind === SyntaxKind.ThisKeyword) return ts.isConstructorDeclaration(owner);
    if (isFresh(context, object) || isStatelessPattern(context, object)) return true;
    const declaration = ts.isIdentifier(object) && context.symbolOf(object)?.valueDeclaration;
    if (!declaration) return false;
    if (declaration === this.accumulator) return true;
    const value =
      isConstant(declaration) && contains(owner, declaration) && declaration.initializer;
    return value ? isFresh(context, value) : false;
  }

  private run(callee: Callee, owner: ts.Node, site?: ts.CallExpression): void {
    if (callee.kind === 'source') {
      this.enter(callee.node, contains(owner, callee.node) ? owner : callee.node);
    } else if (callee.kind === 'standard') {
      this.apply(conductOfStandard(callee.name), site?.arguments ?? [], owner, site?.expression);
      // Unseen arguments may be objects, but `Boolean` does not look inside them.
      this.effect.reads ||= !site && callee.name !== 'Boolean';
    } else if (callee.kind === 'library') {
      const args = [...callee.args, ...(site?.arguments ?? [])];
      this.apply(conductOfLibrary(callee.module, callee.name), args, owner);
      this.effect.reads = true;
    } else {
      this.effect.writes = true;
    }
  }

  private enter(node: ts.FunctionLikeDeclaration, owner: ts.Node): void {
    const entered = this.entered.get(owner) ?? new Set();
    if (entered.has(node)) return;
    this.entered.set(owner, entered.add(node));
    const modifiers = ts.canHaveModifiers(node) ? node.modifiers : undefined;
    this.effect.writes ||= modifiers?.some(ts.isDecorator) === true;
    this.effect.writes ||= (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0;
    for (const parameter of node.parameters) this.evaluate(parameter, owner);
    if (node.body) this.evaluate(node.body, owner);
  }

  private apply(
    conduct: Conduct,
    args: readonly ts.Expression[],
    owner: ts.Node,
    callee?: ts.Expression,
  ): void {
    if (conduct === 'unknown') this.effect.writes = true;
    if (conduct === 'throws') this.effect.throws = true;
    if (conduct === 'changes argument') this.change(args[0], owner);
    if (conduct === 'changes receiver') {
      this.change(callee && isAccess(callee) ? callee.expression : undefined, owner);
    }
    for (const argument of args) this.hand(argument, owner);
  }

  /** Known code may call or iterate over what it is given, also inside a literal. */
  private hand(argument: ts.Node, owner: ts.Node): void {
    const { context } = this;
    if (ts.isArrayLiteralExpression(argument) || ts.isObjectLiteralExpression(argument)) {
      ts.forEachChild(argument, (member) => this.hand(member, owner));
    } else if (ts.isMethodDeclaration(argument)) {
      this.enter(argument, owner);
    } else if (ts.isPropertyAssignment(argument)) {
      this.hand(argument.initializer, owner);
    } else if (ts.isShorthandPropertyAssignment(argument)) {
      this.hand(argument.name, owner);
    } else if (ts.isExpression(argument)) {
      const given = context.typeOf(argument);
      const isAny = given.flags & ts.TypeFlags.Any;
      const type = (isAny && context.checker.getContextualType(argument)) || given;
      if (signaturesOf(context, type).length > 0) this.call(argument, owner);
      else this.iterate(argument);
    }
  }

  private construct(node: ts.NewExpression, owner: ts.Node): void {
    const name = this.context.standardName(node.expression);
    if (name) {
      this.apply(conductOfStandard(name), node.arguments ?? [], owner);
      return;
    }
    const made = this.context.symbolOf(node.expression)?.valueDeclaration;
    const isReadable =
      made && ts.isClassDeclaration(made) && !made.getSourceFile().isDeclarationFile;
    const extendsOther = (clause: ts.HeritageClause): boolean =>
      clause.token === SyntaxKind.ExtendsKeyword;
    if (!isReadable || made.heritageClauses?.some(extendsOther) || ts.getDecorators(made)) {
      this.effect.writes = true;
    } else if (!this.entered.has(made)) {
      this.entered.set(made, new Set());
      for (const member of made.members) {
        if (ts.isConstructorDeclaration(member)) this.enter(member, member);
        else if (ts.isPropertyDeclaration(member)) this.evaluate(member, member);
      }
    }
  }
}

export function effectOfEvaluating(context: Context, nodes: readonly ts.Expression[]): Effect {
  const scan = new Scan(context);
  for (const node of nodes) scan.evaluate(node, node);
  return scan.effect;
}

/** `accumulator` is a parameter whose object only that callback has, and so may change. */
export function effectOfCalling(
  context: Context,
  callbacks: readonly ts.Expression[],
  accumulator?: ts.Node,
): Effect {
  const scan = new Scan(context, accumulator);
  // No owner yet: what the expression around a function declares outlives each call.
  const nobody = ts.factory.createEmptyStatement();
  for (const callback of callbacks) scan.call(callback, nobody);
  return scan.effect;
}
