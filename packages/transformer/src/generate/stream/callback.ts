import type { Expression, Identifier, Node } from 'typescript';
import type { Inline } from '../../plan/inline.js';
import { ts } from '../../syntax/compiler.js';
import { mayMention } from '../../syntax/facts.js';
import { boundNames, isComparison } from '../../syntax/nodes.js';
import type { Flag } from '../code/expression.js';
import type { Line } from '../code/tree.js';
import { asRange, type Taker } from './leaf.js';
import { type Binder, bind, declare, expose } from './pattern.js';
import type { Range } from './range.js';
import { allocate, type Value } from './value.js';
import type { Writer } from './writer.js';

/** The variables of the functions that were taken apart around a chain, and what holds them now. */
export type Captured = ReadonlyMap<string, { name: Identifier; held: string }>;

/** The result of a callback: the user's expression, or a call or name. */
type Result = Expression | string;

/** Makes a statement from the result of a callback. */
type Sink = (result: Result) => Line | undefined;

/** A function that a step calls. Each method emits one call. */
export abstract class Callback {
  /** Its `length` is 1. */
  abstract readonly unary: Flag;

  constructor(protected readonly out: Writer) {}

  /** Allocates as much of `value` as the callback could see in the argument at `position`. */
  abstract expose(value: Value, position?: number): Value;

  protected abstract call(args: readonly Value[], sink: Sink): void;

  effect(...args: Value[]): void {
    this.call(args, (it) => {
      if (typeof it !== 'string') return { text: this.out.file.effect(it) };
      return it.endsWith(')') ? { text: `${it};` } : undefined;
    });
  }

  assign(target: string, ...args: Value[]): void {
    this.call(args, (it) => ({ text: `${target} = ${this.assigned(it)};` }));
  }

  value(hint: string, ...args: Value[]): string {
    const [name, give] = this.out.later(hint);
    this.call(args, (it) => give(this.assigned(it)));
    return name;
  }

  /** Runs `statement` if the result is truthy. */
  runIf(statement: string, ...args: Value[]): void {
    this.call(args, (it) => ({ text: `if (${this.tested(it)}) ${statement}` }));
  }

  runUnless(jump: string, ...args: Value[]): void {
    this.call(args, (it) => {
      const failing = typeof it === 'string' ? `!${it}` : this.out.file.negated(it);
      const compares = typeof it !== 'string' && isComparison(it);
      return { text: this.tested(it), guard: { failing, jump, foreign: true, compares } };
    });
  }

  /** The result, as a range. */
  range(taker: Taker, ...args: Value[]): Range {
    return asRange(this.out, { code: this.value('inner', ...args) }, taker);
  }

  private assigned(result: Result): string {
    return typeof result === 'string' ? result : this.out.file.assigned(result);
  }

  private tested(result: Result): string {
    return typeof result === 'string' ? result : this.out.file.splice(result);
  }
}

/** A function that is held in a variable. */
export class CalledCallback extends Callback {
  readonly unary: Flag;

  constructor(
    out: Writer,
    readonly fn: string,
  ) {
    super(out);
    this.unary = out.flag('unary', `${fn}.length === 1`);
  }

  expose(value: Value): Value {
    return allocate(this.out, value);
  }

  protected call(args: readonly Value[], sink: Sink): void {
    const values = args.map((value) => this.expose(value));
    this.out.push(sink(`${this.fn}(${values.join(', ')})`) as Line);
  }
}

/**
 * A callback whose body is copied into a block of its own, under the user's names:
 *
 *     { const order = _item; if (!order.paid) continue; }
 */
export class InlinedCallback extends Callback {
  readonly unary: boolean;

  constructor(
    out: Writer,
    private readonly inline: Inline,
    private readonly captured: Captured,
    /** Evaluates what the callback returns, if the planner made that a part of the chain. */
    private readonly returned?: (captured: Captured, taker: Taker) => Range,
  ) {
    super(out);
    this.unary = inline.parameters.length === 1;
  }

  expose(value: Value, position = 0): Value {
    return expose(this.out, this.inline.parameters[position], value);
  }

  /** The variables of the callback are saved, because its inner chain runs after its block. */
  override range(taker: Taker, ...args: Value[]): Range {
    const { out, inline, returned } = this;
    if (!returned) {
      const code = this.value('inner', ...args);
      return asRange(out, { code, isArray: inline.returnsArray }, taker);
    }
    return out.hoisted(out.frame(), () =>
      this.enter(args, undefined, (values) => {
        const captured = new Map(this.captured);
        for (const name of inline.locals) {
          if (!mayMention(inline.facts, name.text)) continue;
          const given = values[inline.parameters.indexOf(name)];
          const isSame = typeof given === 'string' && !inline.facts.assigns.has(name.text);
          const held = out.constant('outer', isSame ? given : out.file.splice(name));
          captured.set(name.text, { name, held });
        }
        return returned(captured, taker);
      }),
    );
  }

  protected call(args: readonly Value[], sink: Sink): void {
    const { out } = this;
    const { returns, result } = this.inline;
    const finish = (value: Result): void => {
      const line = sink(value);
      if (line) out.push(line);
    };
    if (returns.length === 0) {
      this.enter(args, undefined, () => finish(result ?? 'undefined'));
      return;
    }
    // A `return` that `finally` overrides has set the result too, so every path sets it.
    const name = out.variable('result');
    const store = (node?: Expression): string =>
      `${name} = ${node ? out.file.assigned(node) : 'void 0'};`;
    out.section('return', (leave) => {
      const edits = new Map(returns.map((it) => [it, `{ ${store(it.expression)} ${leave} }`]));
      out.kept.push(name, leave);
      this.enter(args, edits, () => out.line(store(result)));
    });
    finish(name);
  }

  /** Emits the block of the callback, in which `finish` deals with its last expression. */
  private enter<T>(
    args: readonly Value[],
    edits: Map<Node, string> | undefined,
    finish: (values: readonly Value[]) => T,
  ): T {
    const { out } = this;
    const { file } = out;
    const { parameters, statements, tail, locals, facts } = this.inline;
    const values = args.map((value, position) => this.expose(value, position));
    const binder: Binder = {
      keyword: (name) =>
        boundNames(name).some(({ text }) => facts.assigns.has(text)) ? 'let' : 'const',
      isUsed: (name) => mayMention(facts, name),
      unpack: (pattern, result) => `((${pattern}) => ${result})`,
    };
    const outer = [...this.captured.values()].filter(
      ({ name }) =>
        (binder.isUsed(name.text) || (facts.calls && file.borrows(name.text))) &&
        !locals.some(({ text }) => text === name.text),
    );
    const unused = parameters.filter((it) => ts.isIdentifier(it) && !binder.isUsed(it.text));
    const declared = [
      ...outer.map(({ name }) => name),
      ...locals.filter((it) => !unused.includes(it)),
    ];
    return out.scope(
      declared.map(({ text }) => text),
      () => {
        for (const { name, held } of outer) declare(out, 'const', name, held);
        parameters.forEach((name, position) => {
          bind(out, binder, name, values[position] ?? 'undefined');
        });
        for (const statement of statements) out.line(file.statement(statement, edits));
        const prelude = tail && file.preludeOf(tail);
        if (prelude) out.line(prelude);
        return finish(values);
      },
    );
  }
}
