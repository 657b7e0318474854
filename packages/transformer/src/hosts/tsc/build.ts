// Makes the compiler's nodes from a code tree. Its factory adds the brackets.

import type * as TS from 'typescript';
import { assign, member, UNDEFINED } from '../../generate/code/build.js';
import type { Rewrite } from '../../generate/code/rewrite.js';
import {
  type BinaryOperator,
  type Expr,
  type If,
  isLiteral,
  isSimple,
  type Kept,
  type Keyword,
  type Label,
  type Leaf,
  type Literal,
  type Loop,
  type Operation,
  type Statement,
  type Target,
  type UserStatement,
  type Variable,
} from '../../generate/code/tree.js';
import { ts } from '../../syntax/compiler.js';

/** Gives what generated code refers to. */
export interface Parts {
  leaf(leaf: Leaf): TS.Node;
  statement(statement: UserStatement): TS.Statement[];
  helper(name: string): TS.Expression;
}

const TOKENS = {
  ',': 'CommaToken',
  '??': 'QuestionQuestionToken',
  '||': 'BarBarToken',
  '&&': 'AmpersandAmpersandToken',
  '===': 'EqualsEqualsEqualsToken',
  '!==': 'ExclamationEqualsEqualsToken',
  '<': 'LessThanToken',
  '>': 'GreaterThanToken',
  '>=': 'GreaterThanEqualsToken',
  in: 'InKeyword',
  '+': 'PlusToken',
  '-': 'MinusToken',
  '*': 'AsteriskToken',
  '/': 'SlashToken',
  '%': 'PercentToken',
  '=': 'EqualsToken',
  '+=': 'PlusEqualsToken',
  '-=': 'MinusEqualsToken',
} as const satisfies Record<BinaryOperator | '=' | '+=' | '-=', keyof typeof TS.SyntaxKind>;

function flagsOf(keyword: Keyword): TS.NodeFlags {
  if (keyword === 'var') return ts.NodeFlags.None;
  return keyword === 'let' ? ts.NodeFlags.Let : ts.NodeFlags.Const;
}

export class NodeBuilder {
  constructor(
    private readonly factory: TS.NodeFactory,
    private readonly rewrite: Rewrite,
    private readonly parts: Parts,
    /** What the statements stand for in the source map. */
    private readonly range: TS.SourceMapRange,
  ) {}

  statements(block: readonly Statement[]): TS.Statement[] {
    const nodes: TS.Statement[] = [];
    for (const statement of block) {
      if (statement.kind === 'user') {
        nodes.push(...this.parts.statement(statement));
        continue;
      }
      const node = this.statement(statement);
      nodes.push(ts.isBlock(node) ? node : ts.setSourceMapRange(node, this.range));
    }
    return nodes;
  }

  expression(expr: Expr): TS.Expression {
    if (isLiteral(expr)) return this.literal(expr);
    switch (expr.kind) {
      case 'variable':
      case 'kept':
        return this.name(expr);
      case 'global':
        return this.global(expr.name);
      case 'helper':
        return this.parts.helper(expr.name);
      case 'leaf':
        return this.parts.leaf(expr) as TS.Expression;
      case 'procedure':
        return this.arrow(expr.parameters, this.block(expr.body), expr.isAsync);
      default:
        return this.operation(expr);
    }
  }

  private name({ name }: Variable | Kept | Label): TS.Identifier {
    return this.factory.createIdentifier(name as string);
  }

  private global(name: string): TS.Expression {
    const { factory } = this;
    if (!this.rewrite.shadows(name)) return factory.createIdentifier(name);
    if (name === 'undefined') return factory.createVoidZero();
    return factory.createPropertyAccessExpression(factory.createIdentifier('globalThis'), name);
  }

  private literal(value: Literal): TS.Expression {
    const { factory } = this;
    if (typeof value === 'string') return factory.createStringLiteral(value);
    if (typeof value === 'boolean') return value ? factory.createTrue() : factory.createFalse();
    if (value === null) return factory.createNull();
    if (Number.isNaN(value)) return factory.createDivide(this.literal(0), this.literal(0));
    if (value < 0 || Object.is(value, -0)) return factory.createPrefixMinus(this.literal(-value));
    return value === Infinity ? this.global('Infinity') : factory.createNumericLiteral(value);
  }

  private arrow(
    variables: readonly Variable[],
    body: TS.ConciseBody,
    isAsync = false,
  ): TS.Expression {
    const { factory } = this;
    const parameters = variables.map((it) =>
      factory.createParameterDeclaration(undefined, undefined, this.name(it)),
    );
    const modifiers = isAsync ? [factory.createToken(ts.SyntaxKind.AsyncKeyword)] : undefined;
    return factory.createArrowFunction(
      modifiers,
      undefined,
      parameters,
      undefined,
      undefined,
      body,
    );
  }

  private operation(expr: Operation): TS.Expression {
    const { factory } = this;
    const operands = expr.operands.map((operand) => this.expression(operand));
    const [first, ...rest] = operands;
    switch (expr.kind) {
      case 'prefix':
        if (expr.operator === 'typeof') return factory.createTypeOfExpression(first);
        return expr.operator === '!'
          ? factory.createLogicalNot(first)
          : factory.createPrefixPlus(first);
      case 'suspension':
        if (expr.operator === 'await') return factory.createAwaitExpression(first);
        return expr.operator === 'yield'
          ? factory.createYieldExpression(undefined, first)
          : factory.createYieldExpression(factory.createToken(ts.SyntaxKind.AsteriskToken), first);
      case 'step': {
        const token = ts.SyntaxKind[expr.operator === '++' ? 'PlusPlusToken' : 'MinusMinusToken'];
        return expr.isPrefix
          ? factory.createPrefixUnaryExpression(token, first)
          : factory.createPostfixUnaryExpression(first, token);
      }
      case 'binary':
        return this.binary(first, expr.operator, rest[0]);
      case 'assign':
        return factory.createBinaryExpression(first, ts.SyntaxKind[TOKENS[expr.operator]], rest[0]);
      case 'choice':
        return factory.createConditionalExpression(first, undefined, rest[0], undefined, rest[1]);
      case 'member':
        return factory.createPropertyAccessExpression(first, expr.name);
      case 'element':
        return factory.createElementAccessExpression(first, rest[0]);
      case 'call':
        return factory.createCallExpression(first, undefined, rest);
      case 'new':
        return factory.createNewExpression(first, undefined, rest);
      case 'arrow':
        return this.arrow(expr.parameters, first);
      case 'array':
        return factory.createArrayLiteralExpression(operands);
      case 'object':
        return factory.createObjectLiteralExpression();
      case 'spread':
        return factory.createSpreadElement(first);
      case 'template':
        return factory.createTemplateExpression(factory.createTemplateHead(''), [
          factory.createTemplateSpan(first, factory.createTemplateTail('')),
        ]);
    }
  }

  /** The factory takes `*` and `+` for associative, and lets `??` mix with `||`. */
  private binary(
    left: TS.Expression,
    operator: BinaryOperator,
    right: TS.Expression,
  ): TS.Expression {
    const { factory } = this;
    const isKeptApart = (operand: TS.Expression, isRight: boolean): boolean => {
      const inner = ts.skipPartiallyEmittedExpressions(operand);
      if (!ts.isBinaryExpression(inner)) return false;
      const isNullish = inner.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
      return isNullish || operator === '??' || (isRight && (operator === '*' || operator === '+'));
    };
    const apart = (operand: TS.Expression, isRight: boolean): TS.Expression =>
      isKeptApart(operand, isRight) ? factory.createParenthesizedExpression(operand) : operand;
    const token = ts.SyntaxKind[TOKENS[operator]];
    return factory.createBinaryExpression(apart(left, false), token, apart(right, true));
  }

  private block(body: readonly Statement[]): TS.Block {
    return this.factory.createBlock(this.statements(body), true);
  }

  private body(body: readonly Statement[]): TS.Statement {
    return isSimple(body) ? this.statements(body)[0] : this.block(body);
  }

  private declaration(target: Target, value?: Expr): TS.VariableDeclarationList {
    const { factory } = this;
    const declare = (keyword: Keyword, name: TS.BindingName): TS.VariableDeclarationList => {
      const initializer = value === undefined ? undefined : this.expression(value);
      const declaration = factory.createVariableDeclaration(
        name,
        undefined,
        undefined,
        initializer,
      );
      return factory.createVariableDeclarationList([declaration], flagsOf(keyword));
    };
    if (target.kind === 'variable')
      return declare(target.mutable ? 'let' : 'const', this.name(target));
    if (target.kind === 'pattern') {
      return declare(target.keyword, this.parts.leaf(target.leaf) as TS.BindingName);
    }
    const elements = target.variables.map((it) =>
      factory.createBindingElement(undefined, undefined, this.name(it)),
    );
    const keyword = target.variables.some(({ mutable }) => mutable) ? 'let' : 'const';
    return declare(keyword, factory.createArrayBindingPattern(elements));
  }

  private labelled(label: Label | undefined, statement: TS.Statement): TS.Statement {
    return label?.name
      ? this.factory.createLabeledStatement(this.name(label), statement)
      : statement;
  }

  private conditional({ test, yes, no }: If): TS.Statement {
    const isShort = isSimple(yes) && no.length === 0;
    const condition = this.expression(test);
    const then = isShort ? this.body(yes) : this.block(yes);
    const isChained = no.length === 1 && no[0].kind === 'if';
    const otherwise = isChained
      ? this.statements(no)[0]
      : no.length > 0
        ? this.block(no)
        : undefined;
    const node = this.factory.createIfStatement(condition, then, otherwise);
    return isShort ? ts.setEmitFlags(node, ts.EmitFlags.SingleLine) : node;
  }

  /** catch (error) { reader.failed = true; throw error; } */
  private marking(reader: Variable): TS.CatchClause {
    const { factory } = this;
    const mark = this.statements([
      { kind: 'effect', value: assign(member(reader, 'failed'), true) },
    ]);
    const rethrow = factory.createThrowStatement(factory.createIdentifier('error'));
    return factory.createCatchClause('error', factory.createBlock([...mark, rethrow], true));
  }

  private loop({ counter, test, body }: Loop): TS.Statement {
    const { factory } = this;
    const initializer = counter && this.declaration(counter.variable, counter.start);
    const condition = this.expression(test);
    if (!counter) return factory.createWhileStatement(condition, this.body(body));
    const step = factory.createPostfixIncrement(this.name(counter.variable));
    return factory.createForStatement(initializer, condition, step, this.body(body));
  }

  private statement(statement: Exclude<Statement, UserStatement>): TS.Statement {
    const { factory } = this;
    switch (statement.kind) {
      case 'declare': {
        const { target, value } = statement;
        const isLet = target.kind === 'variable' && target.mutable;
        const given = value === undefined ? UNDEFINED : value;
        const initial = isLet && given === UNDEFINED ? undefined : given;
        return factory.createVariableStatement(undefined, this.declaration(target, initial));
      }
      case 'effect':
        return factory.createExpressionStatement(this.expression(statement.value));
      case 'return':
        return factory.createReturnStatement(this.expression(statement.value));
      case 'jump': {
        const label = statement.isBare ? undefined : this.name(statement.label);
        const isBreak = statement.keyword === 'break';
        return isBreak
          ? factory.createBreakStatement(label)
          : factory.createContinueStatement(label);
      }
      case 'deferred':
        throw new Error('a deferred loop was left unfinished');
      case 'block':
        return this.labelled(statement.label, this.block(statement.body));
      case 'try':
        return factory.createTryStatement(
          this.block(statement.body),
          statement.marks && this.marking(statement.marks),
          this.block(statement.finalizer),
        );
      case 'if':
        return this.conditional(statement);
      case 'loop':
        return this.labelled(statement.label, this.loop(statement));
      case 'forOf': {
        const head = this.declaration(statement.target);
        const iterable = this.expression(statement.iterable);
        const modifier = statement.isAwaited
          ? factory.createToken(ts.SyntaxKind.AwaitKeyword)
          : undefined;
        const loop = factory.createForOfStatement(
          modifier,
          head,
          iterable,
          this.body(statement.body),
        );
        return this.labelled(statement.label, loop);
      }
    }
  }
}
