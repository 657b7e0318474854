// Programs that are all scopes: chains in the callbacks of chains, steps made of steps, and few names
// for all their variables. Nothing else in them is odd, so nearly every callback and step is
// inlined, and a name that comes to mean something else shows in the next `log`.
import { copied, piped } from './chains.js';
import { type Context, SCALAR } from './context.js';
import { Home, mention, type OwnStep } from './homes.js';
import { marked, markedIf, released } from './marks.js';
import { chainOn } from './own-steps.js';

/** Its `cost` is the number of operators that it stands for. */
type Step = Pick<OwnStep, 'name' | 'kind' | 'home'> & { cost: number };

/** What each operator takes. Between them, they push, pull, nest, buffer and read backwards. */
const ADAPTORS = {
  map: 'callback',
  filter: 'callback',
  flatMap: 'inner chain',
  takeWhile: 'callback',
  take: 'count',
  chunk: 'count',
  reverse: 'nothing',
  slide: 'count',
  enumerate: 'nothing',
  zipWith: 'range',
  concatWith: 'range',
} as const;

const TERMINALS = {
  toArray: 'nothing',
  count: 'nothing',
  last: 'nothing',
  every: 'callback',
  sumBy: 'callback',
  sortBy: 'callback',
} as const;

const OPERATORS = { ...ADAPTORS, ...TERMINALS };
const KINDS = ['constant', 'constant', 'factory', 'factory', 'function', 'adaptor'] as const;

/** How many operators a program may have, with its steps counted again wherever they are used. */
const BUDGET = 26;
const DEEPEST = 4;

class Scopes {
  private budget = BUDGET;
  /** How many definitions are being written. */
  private open = 0;
  private readonly steps: Step[] = [];
  /** Most of its adaptors are these few. */
  private readonly favourites: string[];

  constructor({ choices }: Context) {
    const names = Object.keys(ADAPTORS);
    const common = choices.pick(['map', 'filter', 'flatMap']);
    this.favourites = [common, common, choices.pick(names)];
  }

  private hasRoom(at: Context): boolean {
    return this.budget > 0 && at.depth < DEEPEST;
  }

  private variable({ choices, variables }: Context): string {
    if (variables.length === 0) return '1';
    return choices.chance(0.4) ? variables.at(-1).code : choices.pick(variables).code;
  }

  private count(at: Context): string {
    return at.choices.chance(0.25)
      ? `small(${this.variable(at)}) + 1`
      : at.choices.pick(['2', '1', '3']);
  }

  /** Deep in a program, making one burns fuel. */
  private source(at: Context): string {
    const { choices } = at;
    const first = choices.chance(0.5) ? this.variable(at) : '4';
    if (choices.chance(0.75)) return `varied(${at.draft.tag()}, [${first}, 2, 3])`;
    return `[${first}, ${at.depth > 1 ? at.log() : 2}]`;
  }

  private callback(outer: Context, givesRange: boolean): string {
    const { choices, draft } = outer;
    const at = outer.body();
    const list = [
      at.variable(SCALAR, false, choices.chance(0.5) ? 'it' : undefined),
      ...(choices.chance(0.15) ? [at.variable(SCALAR)] : []),
    ];
    const home = new Home(at);
    const mayDefine = this.hasRoom(at) && this.open === 0;
    if (mayDefine && choices.chance(givesRange ? 0.5 : 0.15)) this.define(at, home);
    const seen = (): string => at.log(...at.variables.map(({ code }) => code));
    const result = givesRange
      ? marked('operand', this.hasRoom(at) ? this.chain(at, false) : this.source(at))
      : choices.weigh(
          [5, seen],
          [this.hasRoom(at) && 3, () => this.chain(at, true)],
          [this.hasRoom(at) && 1, () => `[${this.chain(at, true)}, ${seen()}]`],
        );
    let { prologue } = home;
    // A variable that keeps its value, in a pattern with one that does not.
    if (givesRange && !prologue && choices.chance(0.15)) {
      const spare = `spare${draft.tag()}`;
      list[0] = `{ length: ${list[0]}, 0: ${spare} }`;
      prologue = `${spare} = 0;\n`;
    }
    const body = prologue ? `{\n${prologue}return ${result}; }` : result;
    const code = draft.names.lend(at.declared, `(${list.join(', ')}) => ${body}`);
    // A parameter with the name of an export may keep it from being inlined.
    return markedIf(givesRange && draft.dialect.modules, 'innerView', code);
  }

  private builtIn(at: Context, name: string): string {
    this.budget--;
    const args = {
      nothing: () => [],
      count: () => [this.count(at)],
      range: () => [this.source(at)],
      callback: () => [this.callback(at, false)],
      'inner chain': () => [this.callback(at, true)],
    }[OPERATORS[name]]();
    return copied(at, at.call(name, ...args), args);
  }

  private own(at: Context, { name, kind, home, cost }: Step): string {
    this.budget -= cost;
    const code = at.having('own', mention(at, home, name));
    if (kind === 'constant' || kind === 'function') return code;
    const argument =
      kind === 'factory' && at.choices.chance(0.3)
        ? this.variable(at)
        : String(20 + at.draft.tag());
    return markedIf(at.defines && !/^\d+$/.test(argument), 'changeable', `${code}(${argument})`);
  }

  private step(at: Context): string {
    const { choices } = at;
    const known = this.steps.filter(
      ({ home, cost }) => at.homes.includes(home) && cost <= this.budget,
    );
    // A definition is left to the runtime if one of its callbacks uses a step, so few do.
    const weight = known.length > 0 && (this.open > 0 && !at.defines ? 0.1 : 2);
    return choices.weigh(
      [1, () => this.builtIn(at, choices.pick(Object.keys(ADAPTORS)))],
      [3, () => this.builtIn(at, choices.pick(this.favourites))],
      [weight, () => this.own(at, known.at(-1))],
      [weight, () => this.own(at, choices.pick(known))],
    );
  }

  /** At least one step, and up to `most`. */
  private some(at: Context, most: number): string[] {
    const first = at.choices.part('first step', () => this.step(at));
    return [first, ...at.choices.list('step', this.budget > 0 ? most - 1 : 0, () => this.step(at))];
  }

  chain(at: Context, ends: boolean, most = 2): string {
    return at.choices.part('chain', () => {
      const source = this.source(at);
      const steps = this.some(at, most);
      if (ends)
        steps.push(this.builtIn(at, at.choices.pick(['toArray', ...Object.keys(TERMINALS)])));
      return markedIf(ends, 'site', piped(at, source, steps));
    });
  }

  private definition(user: Context, home: Home): void {
    const { choices, draft } = user;
    const kind = choices.pick(KINDS);
    const defines = kind === 'constant' ? kind : 'function';
    const at = home.place(user).inner({ defines, depth: user.depth });
    const { budget } = this;
    const takesRange = kind === 'function' || kind === 'adaptor';
    const range = takesRange ? at.name() : undefined;
    at.variables = at.variables.filter(({ code }) => code !== range);
    const list = takesRange ? [range] : [];
    if (kind === 'factory' || kind === 'adaptor') list.push(at.parameter());
    this.open++;
    const steps = this.some(at, choices.pick([1, 1, 2]));
    this.open--;
    const composed = (): string =>
      steps.length === 1 && choices.chance(0.7) ? steps[0] : at.call('compose', ...steps);
    const result = takesRange ? chainOn(range, at.call('pipe', range, ...steps)) : composed();
    const fn =
      kind === 'constant'
        ? result
        : draft.names.lend(at.declared, `(${list.join(', ')}) => ${result}`);
    const name = `own${draft.tag()}`;
    home.declare(
      name,
      released(`const ${name} = ${kind === 'adaptor' ? at.call('adaptor', fn) : fn};`),
    );
    this.steps.push({ name, kind, home, cost: Math.max(budget - this.budget, 1) });
  }

  /** Gives `at` a `home` with some steps in it. */
  define(at: Context, home: Home): void {
    if (!at.homes.includes(home)) at.homes = [...at.homes, home];
    at.choices.list('definition', this.budget > 0 ? 3 : 0, () => this.definition(at, home));
  }
}

/** An expression that reads a chain, whose outermost steps are defined in the nearest home of `at`. */
export function scopes(at: Context): string {
  const writer = new Scopes(at);
  const top = at.inner({ depth: 0 });
  writer.define(top, at.homes.at(-1));
  return at.having('scopes', writer.chain(top, true, 5));
}
