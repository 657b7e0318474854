import type { Choices } from '../choices.js';
import { type Dialect, spell } from '../dialect.js';
import type { Feature } from '../features.js';
import type { Home } from './homes.js';
import { Marks, unmarked } from './marks.js';
import { Names } from './names.js';

/** What a value probably is. It steers the grammar, and is sometimes ignored on purpose. */
export interface Shape {
  /** It is a tuple of these. */
  parts?: Shape[];
  /** It is a range of these. */
  each?: Shape;
}

export const SCALAR: Shape = {};
export const tupleOf = (...parts: Shape[]): Shape => ({ parts, each: parts[0] });

export interface Expression {
  code: string;
  shape: Shape;
}

/** Its `shape` is that of its elements. */
export interface Range extends Expression {
  /** It may be endless without burning fuel, so only bounded work may be asked of it. */
  wild?: boolean;
}

export interface Variable extends Expression {
  assignable?: boolean;
  /** Its module or namespace exports it. */
  exported?: boolean;
}

/** What the parts of one program share. */
export class Draft {
  readonly declarations = new Map<string, string>();
  /** These stand after the code that uses them. */
  readonly lateDeclarations = new Map<string, string>();
  /** The text of each of its own steps, wherever it is declared. */
  readonly definitions = new Map<string, string>();
  readonly marks = new Marks();
  readonly names: Names;
  /** Its features, and the exports of the runtime that it uses. */
  readonly used = new Set<string>();
  /** The adaptors that it is mostly made of, if it has a theme. */
  favourites: readonly string[] = [];
  /** What most of its callbacks do: change the source, or assign to the variables around them. */
  habit?: 'mutates' | 'assigns';
  /** It makes promises, so it goes on after it has returned. */
  waits = false;
  /** The share of its calls of the runtime that are marked as pure. */
  purity = 0;
  /** How many more operators it may have. */
  budget = 16;
  private tags = 0;

  constructor(
    readonly choices: Choices,
    readonly dialect: Dialect,
  ) {
    this.names = new Names(choices, dialect);
  }

  tag(): number {
    return ++this.tags;
  }
}

/** A place in a program. */
export class Context {
  parent?: Context;
  /** Where it can define steps, from the outermost to the nearest. */
  homes: readonly Home[] = [];
  variables: Variable[] = [];
  /** The names that its block declares. */
  declared = new Set<string>();
  /** The keyword with which its function can suspend. */
  suspend?: 'await' | 'yield';
  hasArguments = true;
  isInClass = false;
  /** Its steps are part of a definition, and are made once, for a `const`, or at each use. */
  defines?: 'constant' | 'function';
  /** Expressions that only its method can evaluate, such as `super.field`. */
  privileges: readonly string[] = [];
  /** The source of its next chain. */
  subject?: Range;
  /** Its next chain starts with a step of the program's own. */
  wantsOwnStep = false;
  /** The parameters of the step that is being defined, and what each is meant for. */
  given: readonly { role: string; name: string }[] = [];
  /** Statements that leave it. */
  jumps: (() => string)[] = [];
  depth = 0;

  constructor(
    readonly draft: Draft,
    readonly choices = draft.choices,
  ) {}

  /** A block inside this one. */
  inner(changes: Partial<Context> = {}): Context {
    const own = {
      parent: this,
      defines: undefined,
      variables: [...this.variables],
      declared: new Set(),
      subject: undefined,
      wantsOwnStep: false,
      depth: this.depth + 1,
    };
    return Object.assign(new Context(this.draft), this, own, changes);
  }

  /** The body of a function that stands here. */
  body(changes: Partial<Context> = {}): Context {
    return this.inner({ suspend: undefined, jumps: [], ...changes });
  }

  /** Whether a scope around it declares `name`. Only a finished program can tell. */
  hides(name: string): boolean {
    return (
      this.declared.has(name) || (this.parent?.hides(name) ?? this.draft.declarations.has(name))
    );
  }

  /** The parameters of the step that is being defined which have this role. */
  parameters(role: string): string[] {
    return this.given.filter((it) => it.role === role).map(({ name }) => name);
  }

  /** Whether there is room for more chains here. */
  get roomy(): boolean {
    return this.draft.budget > 0 && this.depth < 7;
  }

  /** Takes a name in its block, which often hides another. */
  name(): string {
    const exported = this.variables.filter((it) => it.exported && !this.declared.has(it.code));
    let code =
      exported.length > 0 && this.choices.chance(this.draft.habit === 'assigns' ? 0.1 : 0.7)
        ? this.choices.pick(exported).code
        : this.draft.names.draw();
    while (this.declared.has(code)) code += '2';
    this.declared.add(code);
    return code;
  }

  /** A parameter of a step, which most often hides a variable that chains around it can see. */
  parameter(assignable = false): string {
    const outer = this.variables.filter(({ code }) => !this.declared.has(code));
    const hides = this.choices.chance(outer.length > 0 ? 0.7 : 0);
    return this.variable(SCALAR, assignable, hides ? this.choices.pick(outer).code : undefined);
  }

  variable(shape: Shape, assignable = false, code = this.name()): string {
    this.declared.add(code);
    this.variables = [
      ...this.variables.filter((it) => it.code !== code),
      { code, shape, assignable },
    ];
    return code;
  }

  markExported(name: string): void {
    this.variables = this.variables.map((it) =>
      it.code === name ? { ...it, exported: true } : it,
    );
  }

  /** A name that is declared at the top of the program. */
  shared(name: string, declaration: string): string {
    this.draft.declarations.set(name, this.end(declaration));
    return name;
  }

  /** Notes that the program has `feature`, for the sake of `made`. */
  having<T>(feature: Feature, made: T): T {
    this.draft.used.add(feature);
    return made;
  }

  runtime(name: string): string {
    this.draft.used.add(name);
    return this.dress(spell(this.draft.dialect, name), 0.02);
  }

  call(name: string, ...args: string[]): string {
    const mark = this.choices.chance(this.draft.purity)
      ? this.having('pure', '/* @__PURE__ */ ')
      : '';
    return `${mark}${this.runtime(name)}(${args.join(', ')})`;
  }

  /** Now and then, the comment that asks for speed in the statement or function after it. */
  hot(): string {
    return this.choices.chance(0.06) ? this.having('hot', '\n// @rangefuse-hot\n') : '';
  }

  /** Now and then wraps `code` in syntax that leaves its value alone. */
  dress(code: string, probability = 0.06): string {
    if (!this.choices.chance(probability)) return code;
    const typed = [`((${code}) as any)`, `(${code})!`, `((${code}) satisfies unknown)`];
    return this.draft.dialect.typed ? this.choices.pick(typed) : `(${code})`;
  }

  log(...values: string[]): string {
    return `log(${[this.draft.tag(), ...values].join(', ')})`;
  }

  /** Ends a simple statement. */
  end(code: string): string {
    if (this.draft.dialect.semicolons) return `${code};`;
    const apart = /^[([`+/-]/.test(unmarked(code)) ? `;${code}` : code;
    // TypeScript reads `({ a: 1 })` or `(a)` before a block as an arrow function that lacks its arrow.
    return apart + (/(\}|(^|[\s;])\([\w$]+)\)$/.test(unmarked(code)) ? ';' : '\n');
  }
}
