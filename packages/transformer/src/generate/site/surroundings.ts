import type { Expression, Identifier, Node } from 'typescript';
import type { Value } from '../../plan/plan.js';
import type { Parameter } from '../../signature.js';
import { ts } from '../../syntax/compiler.js';
import { factsOf, mayMention } from '../../syntax/facts.js';
import { numberOf, unwrap } from '../../syntax/nodes.js';
import type { Captured } from '../stream/callback.js';
import { declare } from '../stream/pattern.js';
import type { Operand } from '../stream/range.js';
import type { Writer } from '../stream/writer.js';

const HINTS: Partial<Record<Parameter, string>> = {
  range: 'source',
  finiteRange: 'other',
  callback: 'callback',
  maybeCallback: 'callback',
  key: 'key',
  comparator: 'compare',
  function: 'Target',
  string: 'text',
};

/** What the user's expressions in one part of a chain can refer to, beyond the site's own scope. */
export class Surroundings {
  constructor(
    readonly out: Writer,
    /** The variables that are cleared after the loop. */
    readonly released: string[] = [],
    /** Expressions that are evaluated already. */
    private readonly given: ReadonlyMap<Node, Operand | string> = new Map(),
    /** The variables of the `flatMap` callbacks around it. */
    private readonly outer: Captured = new Map(),
    /** The parameters of the function that makes it. Unlike those, they are never in scope. */
    private readonly parameters: Captured = new Map(),
  ) {}

  get captured(): Captured {
    return this.parameters.size > 0 ? new Map([...this.outer, ...this.parameters]) : this.outer;
  }

  /** `operand` is the value of `node`, or just the name of the variable that holds it. */
  giving(node: Node, operand: Operand | string): Surroundings {
    const given = new Map(this.given).set(node, operand);
    return new Surroundings(this.out, this.released, given, this.outer, this.parameters);
  }

  /** For what a callback returns, which is evaluated in the block of that callback. */
  inCallback(captured: Captured): Surroundings {
    return new Surroundings(this.out, this.released, undefined, captured);
  }

  /** For the definition of a step, whose parameters are held in these variables. */
  inDefinition(parameters: readonly { name: Identifier; held: string }[]): Surroundings {
    const byName = new Map(parameters.map((parameter) => [parameter.name.text, parameter]));
    return new Surroundings(this.out, this.released, undefined, this.outer, byName);
  }

  /** Evaluates an argument, once. A number literal stands for itself where a number can. */
  evaluate(value: Value, parameter: Parameter, name = HINTS[parameter] ?? 'argument'): Operand {
    const { out } = this;
    const { node, hint, known, settled, released } = value;
    const array = out.invariants.arrayOf(node);
    if (array) return { code: array, isArray: true };
    const given = this.given.get(node);
    const described = (code: string): Operand => ({ code, hint, isArray: known === 'array' });
    if (given) return typeof given === 'string' ? described(given) : given;
    const number = parameter in HINTS ? undefined : numberOf(node);
    if (number !== undefined && number >= 0 && !Object.is(number, -0)) {
      return { code: String(number) };
    }
    const text = out.file.assigned(node);
    const isText = parameter === 'string' || parameter === 'value';
    if (isText && ts.isStringLiteral(node)) return { code: out.copy(name, text, 'a literal') };
    // A variable goes anywhere, so it sheds its assertions: `i < (<T>(xs))` reads as type arguments.
    const code = settled
      ? out.copy(name, out.file.splice(unwrap(node)), settled)
      : (this.inBlock(name, text, [node], this.parameters) ??
        out.evaluate(name, text, released ? 'let' : 'const'));
    if (released) this.released.push(code);
    return described(code);
  }

  /** An expression for `code`, which holds the function literals `nodes`, at any place in the site. */
  anywhere(code: string, nodes: readonly Expression[]): string {
    return this.inBlock('view', code, nodes, this.captured) ?? code;
  }

  /** A site inside a callback may copy a definition that uses a variable of a callback around it. */
  private mayBeBorrowed(name: string): boolean {
    return !this.parameters.has(name) && this.out.file.borrows(name);
  }

  /** Names `code`, in a block with those of `variables` that `nodes` use, if they use any. */
  private inBlock(
    hint: string,
    code: string,
    nodes: readonly Expression[],
    variables: Captured,
  ): string | undefined {
    const { out } = this;
    if (variables.size === 0) return undefined;
    const facts = nodes.map(factsOf);
    const used = [...variables].flatMap(([text, variable]) =>
      facts.some((it) => mayMention(it, text)) || this.mayBeBorrowed(text) ? [variable] : [],
    );
    if (used.length === 0 || nodes.length === 0) return undefined;
    const [result, give] = out.later(hint);
    const isShared = variables === this.parameters;
    out.scope(
      used.map(({ name }) => name.text),
      () => {
        for (const { name, held } of used) {
          // A variable of the loop would be slower if a function literal could see it.
          if (isShared) declare(out, 'const', name, held);
          else out.line(`const ${out.file.splice(name)} = ${held};`);
        }
        out.push(give(code));
      },
    );
    return result;
  }
}
