import type { Expression, Identifier, Node } from 'typescript';
import type { Inline } from '../../plan/inline.js';
import { mayMention } from '../../syntax/facts.js';
import { boundNames } from '../../syntax/nodes.js';
import { type Flag, group } from '../code/expression.js';
import type { Output } from '../code/output.js';
import { type Binder, bind, expose } from './pattern.js';
import { asRange, type Range, type Refusal } from './range.js';
import { allocate, type Value } from './value.js';

/** The variables of the `flatMap` callbacks around a chain, with the names that hold them now. */
export type Captured = ReadonlyMap<string, { name: Identifier; held: string }>;

/** Makes a statement from the result of a callback: the user's expression, or a name. */
type Sink = (result: Expression | string) => string | undefined;

/** A function that a step calls. Each method emits one call. */
export abstract class Callback {
  /** Its `length` is 1. */
  abstract readonly unary: Flag;

  constructor(protected readonly out: Output) {}

  /** Allocates as much of `value` as the callback could see in the argument at `position`. */
  abstract expose(value: Value, position?: number): Value;

  protected abstract call(args: readonly Value[], sink: Sink): void;

  effect(...args: Value[]): void {
    const { file } = this.out;
    this.call(args, (it) =>
      typeof it !== 'string' ? file.effect(it) : it.endsWith(')') ? `${it};` : undefined,
    );
  }

  assign(target: string, ...args: Value[]): void {
    const { file } = this.out;
    this.call(args, (it) => `${target} = ${typeof it === 'string' ? it : file.assigned(it)};`);
  }

  value(hint: string, ...args: Value[]): string {
    const result = this.out.variable(hint);
    this.assign(result, ...args);
    return result;
  }

  /** Runs `statement` if the result is truthy. */
  runIf(statement: string, ...args: Value[]): void {
    const { file } = this.out;
    this.call(args, (it) => `if (${typeof it === 'string' ? it : file.splice(it)}) ${statement}`);
  }

  runUnless(statement: string, ...args: Value[]): void {
    const { file } = this.out;
    this.call(args, (it) => `if (!${typeof it === 'string' ? it : file.operand(it)}) ${statement}`);
  }

  /** The result, as a range. */
  range(refuse: Refusal, ...args: Value[]): Range {
    return asRange(this.out, { code: this.value('inner', ...args) }, refuse);
  }
}

/** A function that is held in a variable. */
export class CalledCallback extends Callback {
  readonly unary: Flag;

  constructor(
    out: Output,
    private readonly fn: string,
  ) {
    super(out);
    this.unary = `${group(fn)}.length === 1`;
  }

  expose(value: Value): Value {
    return allocate(this.out, value);
  }

  protected call(args: readonly Value[], sink: Sink): void {
    const values = args.map((value) => this.expose(value));
    this.out.line(sink(`${this.fn}(${values.join(', ')})`) as string);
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
    out: Output,
    private readonly inline: Inline,
    private readonly captured: Captured,
    /** Evaluates what the callback returns, if the planner made that a part of the chain. */
    private readonly returned?: (captured: Captured, refuse: Refusal) => Range,
  ) {
    super(out);
    this.unary = inline.parameters.length === 1;
  }

  expose(value: Value, position = 0): Value {
    return expose(this.out, this.inline.parameters[position], value);
  }

  /** The variables of the callback are saved, because its inner chain runs after its block. */
  override range(refuse: Refusal, ...args: Value[]): Range {
    const { out, inline, returned } = this;
    if (!returned) return super.range(refuse, ...args);
    return out.hoisted(out.frame(), () =>
      this.enter(args, undefined, () => {
        const captured = new Map(this.captured);
        for (const name of inline.locals) {
          if (!mayMention(inline.facts, name.text)) continue;
          captured.set(name.text, { name, held: out.constant('outer', out.file.splice(name)) });
        }
        return returned(captured, refuse);
      }),
    );
  }

  protected call(args: readonly Value[], sink: Sink): void {
    const { out } = this;
    const { returns, result } = this.inline;
    const finish = (value: Expression | string): void => {
      const statement = sink(value);
      if (statement) out.line(statement);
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
    finish: () => T,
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
    return out.block('', () => {
      for (const [text, { name, held }] of this.captured) {
        const wanted = mayMention(facts, text) && !locals.some((local) => local.text === text);
        if (wanted) out.line(`const ${file.splice(name)} = ${held};`);
      }
      parameters.forEach((name, position) => {
        bind(out, binder, name, values[position] ?? 'undefined');
      });
      for (const statement of statements) out.line(file.statement(statement, edits));
      const prelude = tail && file.preludeOf(tail);
      if (prelude) out.line(prelude);
      return finish();
    });
  }
}
