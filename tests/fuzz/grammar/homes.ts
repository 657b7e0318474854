// The scopes in which a program defines its own steps and named callbacks.
import type { Context, Shape, Variable } from './context.js';
import { excusesIn, isMarked, markedIf } from './marks.js';
import { wordsOf } from './names.js';

export type Role = 'count' | 'callback' | 'value';

export interface OwnStep {
  name: string;
  kind: 'constant' | 'factory' | 'adaptor' | 'function' | 'curried';
  /** What each of its parameters is for, after the range. */
  roles: Role[];
  /** The shapes of the elements that it was written for, and of those that it gives. */
  from: Shape;
  to: Shape;
  /** It holds a terminal. */
  ends: boolean;
  home: Home;
}

/** Code with one of these may mean something else in another place. `self` and `again1` are functions' own names. */
const TIED =
  /\b(this|arguments|super|new\.target|class|import|await|yield|self(?!\()|again\d+)\b|`/;

/** Any definition may need these, once tsc has compiled it. */
const COMPILERS_NAMES = ['exports', 'require'];

/** The top of the program, of a namespace or of a callback. */
export class Home {
  /** The steps that may be used again. */
  readonly steps: OwnStep[] = [];
  private readonly variables: Variable[];

  constructor(
    readonly at: Context,
    readonly declarations = new Map<string, string>(),
    /** It is a namespace, which exports its steps. */
    readonly exports = false,
  ) {
    this.variables = at.variables;
  }

  /** The place for a definition that is first used at `user`. */
  place(user: Context): Context {
    const { variables } = this;
    const homes = user.homes.slice(0, user.homes.indexOf(this) + 1);
    return this.at.body({ variables, homes, depth: user.depth, privileges: [] });
  }

  declare(name: string, code: string): string {
    this.at.draft.definitions.set(name, code);
    this.declarations.set(name, this.exports ? `export ${code}` : code);
    return name;
  }

  /** The statements that must come before any other. */
  get prologue(): string {
    return [...this.declarations.values()].map((code) => `${code}\n`).join('');
  }
}

/** One of the homes around `at`, and most often the nearest or the outermost. */
export function homeFor({ choices, homes }: Context): Home {
  return choices.weigh(
    [3, () => homes[0]],
    [3, () => homes.at(-1)],
    [1, () => choices.pick(homes)],
  );
}

/** The words of the definition of `name`, and of the definitions that it uses. */
export function wordsBehind({ draft }: Context, name: string): Set<string> {
  const words = new Set([name]);
  for (const word of words) {
    for (const other of wordsOf(draft.definitions.get(word) ?? '')) words.add(other);
  }
  return words;
}

/** Whether a scope between `at` and `home` declares one of `words`, or a module might export it. */
function hidesAny(at: Context, home: Home, words: Set<string>): boolean {
  const { names, dialect } = at.draft;
  const isNeeded = (name: string): boolean => words.has(name) || COMPILERS_NAMES.includes(name);
  const last = dialect.modules ? undefined : home.at;
  for (let scope = at; scope !== last; scope = scope.parent) {
    for (const name of scope.declared) if (isNeeded(names.finalOf(name))) return true;
  }
  return false;
}

/** Whether one of `words` is a variable with the name of a step, which its module may export. */
function borrowsExport({ draft }: Context, words: Set<string>): boolean {
  const { names, dialect, definitions } = draft;
  const borrows = (word: string): boolean =>
    !definitions.has(word) && definitions.has(names.finalOf(word));
  return dialect.modules && [...words].some(borrows);
}

/** Whether `code` uses a step of the program's own. */
export const usesStep = (code: string): boolean => /\b(own|step)\d/.test(code);

/** The name of a step of `home`, with the excuses that its definition gives a chain at `at`. */
export function mention(at: Context, home: Home, name: string): string {
  const { marks, definitions, dialect } = at.draft;
  const definition = definitions.get(name);
  const words = wordsBehind(at, name);
  const isStricter = dialect.imports === 'require' && at.isInClass;
  // A factory that is called for a `const` evaluates the arguments of its steps then.
  const isEvaluated = at.defines === 'constant' && isMarked(definition, 'computes');
  const mayDiffer = home.exports || isStricter || isEvaluated || TIED.test(definition);
  const code = markedIf(home.exports, 'opaque', excusesIn(definition) + name);
  const clashes = (): boolean => hidesAny(at, home, words) || borrowsExport(at, words);
  return marks.once(() => mayDiffer || clashes(), 'changeable', code);
}
