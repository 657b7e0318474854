// Writes a code tree as text.

import { UNDEFINED } from '../../generate/code/build.js';
import { type Rewrite, spellGlobal } from '../../generate/code/rewrite.js';
import {
  type Expr,
  type If,
  isLiteral,
  isSimple,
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
import type { Fragments } from './fragments.js';
import { LEVEL, levelOf, operandLevels } from './precedence.js';

/** Writes the user's own code, which now stands on a line with this indentation. */
export interface UserText {
  leaf(leaf: Leaf, indent: string): void;
  statement(statement: UserStatement, indent: string): void;
}

/** An expression statement that begins so would be read as something else. */
const NOT_AN_EXPRESSION = /^(\{|@|(function|class|async|let)\b)/;

function namesOf(variables: readonly Variable[]): string {
  return variables.map(({ name }) => name).join(', ');
}

function quoted(text: string): string {
  const json = JSON.stringify(text);
  return /['\\\u2028\u2029]/.test(json) ? json : `'${text}'`;
}

export class Printer {
  constructor(
    private readonly out: Fragments,
    private readonly rewrite: Rewrite,
    private readonly user: UserText,
    /** Where the chain stood. */
    private readonly offset: number,
    private indent: string,
  ) {}

  /** One to a line. The first goes on the line that is open. */
  statements(block: readonly Statement[]): void {
    block.forEach((statement, position) => {
      if (position > 0) this.write(`\n${this.indent}`);
      this.statement(statement);
    });
  }

  /** In brackets, if it binds less tightly than `least`. */
  expression(expr: Expr, least: number = LEVEL.assignment): void {
    const isLoose = levelOf(expr) < least;
    if (isLoose) this.write('(');
    if (isLiteral(expr)) this.write(this.literal(expr));
    else if (expr.kind === 'variable' || expr.kind === 'kept') this.write(expr.name as string);
    else if (expr.kind === 'global') this.write(spellGlobal(this.rewrite, expr.name));
    else if (expr.kind === 'helper') this.write(this.rewrite.nameOf(expr.name));
    else if (expr.kind === 'leaf') this.user.leaf(expr, this.indent);
    else if (expr.kind === 'procedure') {
      this.write(`${expr.isAsync ? 'async ' : ''}(${namesOf(expr.parameters)}) => `);
      this.block(expr.body);
    } else this.operation(expr);
    if (isLoose) this.write(')');
  }

  private write(text: string): void {
    this.out.generate(text, this.offset);
  }

  private literal(value: Literal): string {
    if (typeof value === 'string') return quoted(value);
    if (typeof value !== 'number' || Number.isFinite(value))
      return Object.is(value, -0) ? '-0' : String(value);
    if (Number.isNaN(value)) return '(0 / 0)';
    return `${value < 0 ? '-' : ''}${spellGlobal(this.rewrite, 'Infinity')}`;
  }

  private list(open: string, exprs: readonly Expr[], close: string): void {
    this.write(open);
    exprs.forEach((expr, position) => {
      if (position > 0) this.write(', ');
      this.expression(expr);
    });
    this.write(close);
  }

  private operation(expr: Operation): void {
    const [first, ...rest] = expr.operands;
    switch (expr.kind) {
      case 'prefix':
        this.write(expr.operator === 'typeof' ? 'typeof ' : expr.operator);
        this.expression(first, expr.operator === '+' ? LEVEL.postfix : LEVEL.prefix);
        break;
      case 'suspension':
        this.write(`${expr.operator} `);
        this.expression(first, levelOf(expr));
        break;
      case 'step':
        if (expr.isPrefix) this.write(expr.operator);
        this.expression(first, LEVEL.call);
        if (!expr.isPrefix) this.write(expr.operator);
        break;
      case 'binary': {
        const [left, right] = operandLevels(expr.operator);
        this.expression(first, left);
        this.write(expr.operator === ',' ? ', ' : ` ${expr.operator} `);
        this.expression(rest[0], right);
        break;
      }
      case 'assign':
        this.expression(first, LEVEL.comma);
        this.list(` ${expr.operator} `, rest, '');
        break;
      case 'choice':
        this.expression(first, LEVEL.nullish);
        this.list(' ? ', [rest[0]], ' : ');
        this.expression(rest[1]);
        break;
      case 'member':
        this.expression(first, LEVEL.call);
        this.write(`.${expr.name}`);
        break;
      case 'element':
        this.expression(first, LEVEL.call);
        this.list('[', rest, ']');
        break;
      case 'call':
        this.expression(first, LEVEL.call);
        this.list('(', rest, ')');
        break;
      case 'new':
        this.write('new ');
        this.expression(first, LEVEL.primary);
        this.list('(', rest, ')');
        break;
      case 'arrow':
        this.list(`(${namesOf(expr.parameters)}) => `, [first], '');
        break;
      case 'array':
        this.list('[', expr.operands, ']');
        break;
      case 'object':
        this.write('{}');
        break;
      case 'spread':
        this.list('...', [first], '');
        break;
      case 'template':
        this.list('`${', [first], '}`');
        break;
    }
  }

  private block(body: readonly Statement[]): void {
    if (body.length === 0) {
      this.write('{}');
      return;
    }
    const outer = this.indent;
    this.indent += '  ';
    this.write(`{\n${this.indent}`);
    this.statements(body);
    this.indent = outer;
    this.write(`\n${outer}}`);
  }

  /** The body of an `if` or a loop. A lone simple statement stays on its line. */
  private body(body: readonly Statement[]): void {
    if (isSimple(body)) this.statement(body[0]);
    else this.block(body);
  }

  private target(target: Target): void {
    if (target.kind === 'variable')
      this.write(`${target.mutable ? 'let' : 'const'} ${target.name}`);
    else if (target.kind === 'list') {
      const keyword = target.variables.some(({ mutable }) => mutable) ? 'let' : 'const';
      this.write(`${keyword} [${namesOf(target.variables)}]`);
    } else {
      this.write(`${target.keyword} `);
      this.user.leaf(target.leaf, this.indent);
    }
  }

  private label(label: Label | undefined): void {
    if (label?.name) this.write(`${label.name}: `);
  }

  private conditional({ test, yes, no }: If): void {
    this.write('if (');
    this.expression(test, LEVEL.comma);
    this.write(') ');
    const isShort = isSimple(yes) && (no.length === 0 || isSimple(no));
    if (isShort) this.statement(yes[0]);
    else this.block(yes);
    if (no.length === 0) return;
    this.write(isShort ? `\n${this.indent}else ` : ' else ');
    if (isShort || (no.length === 1 && no[0].kind === 'if')) this.statement(no[0]);
    else this.block(no);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case 'declare': {
        const { target, value } = statement;
        this.target(target);
        const isBlank = value === undefined || value === UNDEFINED;
        if (isBlank && target.kind === 'variable' && target.mutable) this.write(';');
        else this.list(' = ', [value === undefined ? UNDEFINED : value], ';');
        break;
      }
      case 'effect': {
        const start = this.out.mark();
        this.expression(statement.value, LEVEL.comma);
        const isMisread = this.out.begins(start, NOT_AN_EXPRESSION);
        if (isMisread) this.out.insert(start, '(');
        this.write(isMisread ? ');' : ';');
        break;
      }
      case 'return':
        this.list('return ', [statement.value], ';');
        break;
      case 'jump':
        this.write(`${statement.keyword}${statement.isBare ? '' : ` ${statement.label.name}`};`);
        break;
      case 'block':
        this.label(statement.label);
        this.block(statement.body);
        break;
      case 'try':
        this.write('try ');
        this.block(statement.body);
        if (statement.marks)
          this.write(` catch (error) { ${statement.marks.name}.failed = true; throw error; }`);
        this.write(' finally ');
        this.block(statement.finalizer);
        break;
      case 'if':
        this.conditional(statement);
        break;
      case 'loop':
        this.label(statement.label);
        this.loopHead(statement);
        this.body(statement.body);
        break;
      case 'forOf':
        this.label(statement.label);
        this.write(statement.isAwaited ? 'for await (' : 'for (');
        this.target(statement.target);
        this.list(' of ', [statement.iterable], ') ');
        this.body(statement.body);
        break;
      case 'user':
        this.user.statement(statement, this.indent);
        break;
    }
  }

  private loopHead({ counter, test }: Loop): void {
    if (!counter) {
      this.list('while (', [test], ') ');
      return;
    }
    const { name } = counter.variable;
    this.write(`for (let ${name} = `);
    // An `in` here would end the head.
    this.expression(counter.start, LEVEL.shift);
    // React Compiler skips a component with a loop that has no test.
    this.list('; ', [test], `; ${name}++) `);
  }
}
