// A callback whose body is copied into the loop. One expression reads the loop's own variables:
//
//     for (const order of orders) if (order.paid) …
//
// Statements, patterns and closures get a block in which each name is the user's:
//
//     { const { paid } = _item; if (!paid) continue; }

import type { Expression, Identifier, Node } from 'typescript';
import { declaredBy, type Inline } from '../../plan/inline.js';
import { ts } from '../../syntax/compiler.js';
import { boundNames, unwrap } from '../../syntax/nodes.js';
import { UNDEFINED } from '../code/build.js';
import { isPrimitive } from '../code/effects.js';
import {
  type CodeFacts,
  type Edit,
  type Expr,
  is,
  type Leaf,
  type Variable,
} from '../code/tree.js';
import { rangeFor } from './async-sources.js';
import { Callback } from './callback.js';
import { fixedVariable, type Output } from './output.js';
import { type Binding, bindingsOf, declare, expose } from './pattern.js';
import type { Range } from './range.js';
import { listed, type Taker } from './sources.js';
import type { Environment } from './user-code.js';
import { partOf, type Value } from './value.js';

/**
 * Evaluates the chain that a callback returns. Its arguments see the variables as they are `now`,
 * and its callbacks, which run after the block has ended, see the `saved` ones.
 */
export type Returning = (now: Environment, saved: Environment, taker: Taker) => Range;

type Edits = (variables: Environment) => ReadonlyMap<Node, Edit>;

/** Choosing among more would cost as much as making the array. */
const MOST_LISTED = 4;

/** The elements of a short array literal. */
function membersOf(node: Expression | undefined): readonly Expression[] | undefined {
  const literal = node && unwrap(node);
  if (!literal || !ts.isArrayLiteralExpression(literal)) return undefined;
  const { elements } = literal;
  const isPlain = elements.every((it) => !ts.isSpreadElement(it) && !ts.isOmittedExpression(it));
  return isPlain && elements.length > 0 && elements.length <= MOST_LISTED ? elements : undefined;
}

export class InlinedCallback extends Callback {
  readonly unary: boolean;
  private readonly facts: CodeFacts;

  constructor(
    out: Output,
    private readonly inline: Inline,
    private readonly outer: Environment,
    private readonly returning?: Returning,
  ) {
    super(out);
    this.unary = inline.parameters.length === 1;
    this.facts = out.code.factsOf(inline.fn.body);
  }

  expose(value: Value, position = 0): Value {
    return expose(this.out, this.inline.parameters[position], value);
  }

  call<T>(args: readonly Value[], take: (result: Expr) => T): T {
    const { out, inline } = this;
    const bindings = this.bindingsOf(args);
    const resultOf = (node: Expression | undefined, variables: Environment): Expr =>
      node ? out.code.expression(node, variables) : UNDEFINED;
    if (this.isFlat(bindings) && !out.code.isSealed(this.facts, this.names())) {
      return take(resultOf(inline.result, this.alias(bindings)));
    }
    if (inline.returns.length === 0) {
      return this.inBlock(bindings, (variables) => take(resultOf(inline.result, variables)));
    }
    // A `return` that `finally` overrides has set the result too, so every path sets it.
    const result = out.variable('result');
    out.section('return', (leave) => {
      const editOf = (node: Expression | undefined, variables: Environment): Edit => ({
        body: out.detached(() => {
          out.set(result, resultOf(node, variables));
          leave();
        })[0],
      });
      this.inBlock(
        bindings,
        (variables) => out.set(result, resultOf(inline.result, variables)),
        (variables) => new Map(inline.returns.map((it) => [it, editOf(it.expression, variables)])),
      );
    });
    return take(result);
  }

  override range(taker: Taker, ...args: Value[]): Range {
    const { out, inline, returning } = this;
    const members = inline.returns.length === 0 ? membersOf(inline.result) : undefined;
    if (!returning && members) {
      const hold = (result: Expr): Expr[] =>
        members.map((it) => out.hold('member', out.code.expression(it, (result as Leaf).bound)));
      return listed(out, this.call(args, hold));
    }
    if (!returning) {
      const value = this.value('inner', ...args);
      return rangeFor(out, { value, kind: inline.returnsArray ? 'list' : undefined }, taker);
    }
    const bindings = this.bindingsOf(args);
    if (this.isFlat(bindings) && !out.code.hasPrelude(inline.tail)) {
      const variables = this.alias(bindings.map(([name, it]) => [name, out.constant('outer', it)]));
      return returning(variables, variables, taker);
    }
    return this.inBlock(bindings, (variables) => {
      const saved = new Map(this.outer);
      for (const { text } of inline.locals) {
        const variable = variables.get(text);
        if (!variable) saved.delete(text);
        // No later code may use one that changes. If any does, the verifier finds it out of scope.
        else if (inline.facts.assigns.has(text)) saved.set(text, fixedVariable(text));
        else saved.set(text, out.hold('outer', variable));
      }
      return returning(variables, saved, taker);
    });
  }

  private names(): string[] {
    const outer = this.out.code.usedBy(this.facts, this.outer);
    return [...this.inline.locals.map(({ text }) => text), ...outer.keys()];
  }

  /** Without the parameters that nothing reads. */
  private bindingsOf(args: readonly Value[]): Binding[] {
    const { mentions, mentionsAll } = this.facts;
    const values = args.map((value, position) => this.expose(value, position));
    return this.inline.parameters
      .flatMap((name, position) => bindingsOf(name, partOf(values, position)))
      .filter(([name]) => !ts.isIdentifier(name) || mentionsAll || mentions.has(name.text));
  }

  private isFlat(bindings: readonly Binding[]): boolean {
    const { statements, facts } = this.inline;
    const isPlain = ([name]: Binding): boolean =>
      ts.isIdentifier(name) && !facts.assigns.has(name.text);
    return statements.length === 0 && bindings.every(isPlain);
  }

  /** Lets each parameter mean the variable that it is given, which takes its name if it has none. */
  private alias(bindings: readonly Binding[]): Environment {
    const variables = new Map(this.outer);
    for (const [name, value] of bindings) {
      const own = (name as Identifier).text;
      const isShared = is(value, 'variable') && !value.fixed && (value.own ?? own) === own;
      const variable: Variable = isShared
        ? value
        : this.out.declare(
            { kind: 'variable', hint: own, mutable: false, primitive: isPrimitive(value) },
            value,
          );
      if (!variable.mutable || variable.hint === 'i') variable.own = own;
      variables.set(own, variable);
    }
    return variables;
  }

  /** Emits the block of the callback, in which `finish` deals with its last expression. */
  private inBlock<T>(
    bindings: readonly Binding[],
    finish: (variables: Environment) => T,
    editsOf?: Edits,
  ): T {
    const { out, inline } = this;
    const { code } = out;
    const isAssigned = ({ text }: Identifier): boolean => inline.facts.assigns.has(text);
    const outer = new Map(code.usedBy(this.facts, this.outer));
    for (const { text } of inline.locals) outer.delete(text);
    return out.scope(() => {
      const variables = out.redeclare(outer);
      for (const binding of bindings) {
        declare(out, boundNames(binding[0]).some(isAssigned) ? 'let' : 'const', binding, variables);
      }
      const locals = inline.statements.map((statement) =>
        declaredBy(statement).map((name) => fixedVariable(name.text, isAssigned(name))),
      );
      for (const local of locals.flat()) variables.set(local.own as string, local);
      const edits = editsOf?.(variables);
      inline.statements.forEach((statement, position) => {
        out.userStatement(statement, variables, locals[position], edits);
      });
      if (inline.tail && code.hasPrelude(inline.tail)) {
        const leaf = code.leaf(inline.tail, variables);
        out.emit({ kind: 'user', leaf, variables: [], edits: new Map(), preludeOnly: true });
      }
      return finish(variables);
    });
  }
}
