// The names of a program's variables. They are few, so that they often hide each other, and some
// are names that the program, the compiler or the generated code needs for something else.
import * as runtime from '@rangefuse/runtime';
import type { Choices } from '../choices.js';
import { type Dialect, spell } from '../dialect.js';

/** Names that a person, a generator or tsc might choose. A program needs none for anything else. */
const ORDINARY = [
  'x y z i item result index source total module',
  '_item _item2 _i _index _source _count _array _loop _result _done _sum',
  '_a _b _this runtime_1',
].flatMap((line) => line.split(' '));

const GLOBALS =
  'Array Symbol undefined Math Infinity Map Set Object Number Date String TypeError'.split(' ');

const LOAN = /\$loan\d+/g;

export const wordsOf = (code: string): string[] => code.match(/[\w$]+/g) ?? [];

/** A variable that will get a name which means something else outside its scope. */
interface Loan {
  token: string;
  /** The words of its scope, which it must not hide. */
  words: string[];
  lender: 'operators' | 'definitions' | 'compiler';
  /** Which of the lender's names it takes. */
  choice: number;
}

export class Names {
  /** The one, two or three names that most variables of this program share. */
  private readonly pool: string[];
  private readonly loans: Loan[] = [];
  private readonly settled = new Map<string, string>();

  constructor(
    private readonly choices: Choices,
    private readonly dialect: Dialect,
  ) {
    this.pool = choices.part('names', () =>
      ['x', 'y', 'z']
        .slice(choices.pick([1, 0, 1, 2]))
        .map((name) => (choices.chance(0.6) ? choices.pick(ORDINARY) : name)),
    );
  }

  draw(): string {
    const { choices } = this;
    if (this.dialect.shadows && choices.chance(0.3)) return choices.pick(GLOBALS);
    return choices.pick(choices.chance(0.1) ? ORDINARY : this.pool);
  }

  /**
   * Often renames one of `declared` in `scope`, the whole text in which it can be seen. The new
   * name is chosen by `settle`, from those that `scope` does not use, so its meaning stays.
   */
  lend(declared: Set<string>, scope: string): string {
    const { choices } = this;
    return choices.part('loan', () => {
      if (declared.size === 0 || !choices.chance(0.35)) return scope;
      const old = choices.pick([...declared]);
      const token = `$loan${this.loans.length}`;
      const isCompiled = this.dialect.modules && this.dialect.compiler.module === 'CommonJS';
      const lender = choices.chance(isCompiled ? 0.5 : 0.05)
        ? 'compiler'
        : choices.pick(['operators', 'operators', 'operators', 'definitions'] as const);
      this.loans.push({ token, words: wordsOf(scope), lender, choice: choices.below(720) });
      declared.add(token);
      return scope.replace(/[\w$]+/g, (word) => (word === old ? token : word));
    });
  }

  /** Names each loan in `program`. `outermost` holds the names that are declared at its top. */
  settle(program: string, outermost: ReadonlySet<string>): string {
    const imports = new Set(Object.keys(runtime).map((name) => spell(this.dialect, name)));
    const all = [...new Set(wordsOf(program))];
    const operators = all.filter((word) => imports.has(word) || word === 'R');
    const definitions = all.filter((word) => /^((own|step|named)\d+|log|pass|varied)$/.test(word));
    for (const { token, words, lender, choice } of this.loans) {
      const used = new Set(words.map((word) => this.finalOf(word)));
      // Plain tsc writes these two without looking whether they are hidden.
      const compiler = [
        ...(words.some((word) => outermost.has(word)) ? [] : ['exports', 'exports']),
        ...(used.has('import') ? [] : ['require']),
      ];
      const free = { operators, definitions, compiler }[lender].filter((name) => !used.has(name));
      this.settled.set(token, free.length > 0 ? free[choice % free.length] : token);
    }
    return program.replace(LOAN, (token) => this.finalOf(token));
  }

  /** What `name` is in the finished program. */
  finalOf(name: string): string {
    return this.settled.get(name) ?? name;
  }
}
