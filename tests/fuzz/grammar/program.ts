import { Choices, type Tape } from '../choices.js';
import type { Dialect } from '../dialect.js';
import { featuresOf } from '../features.js';
import { awkward } from './awkward.js';
import { bulk } from './bulk.js';
import { Context, Draft, SCALAR } from './context.js';
import { decoys } from './decoys.js';
import { Home } from './homes.js';
import { kernel } from './kernels.js';
import { loops } from './loops.js';
import type { Mark } from './marks.js';
import { wholeModule } from './modules.js';
import { site } from './positions.js';
import { scopes } from './scopes.js';

export interface Program {
  /** A function expression, or the text of a module. */
  code: string;
  /** The keyword with which it can suspend. */
  suspend?: 'await' | 'yield';
  /** It makes promises, so it goes on after it has returned. */
  waits: boolean;
  tape: Tape;
  /** A chain may be less than fused only for a reason whose cause is marked in it. */
  marks: Mark[];
  /** Its features, and the exports of the runtime that it uses. */
  used: ReadonlySet<string>;
}

/** Some paths of the generator are only reached by several operators of one family together. */
const THEMES = [
  '',
  '',
  '',
  'reverse filter tap drop dropWhile chunkBy slide pairwise concatWith',
  'reverse dropWhile slide',
  'reverse take drop stride chunk slide enumerate zipWith concatWith',
  'flatMap transform flat flatten flattenWith zipWith concatWith take',
  'slice takeLast dropLast reverse findLast union intersection difference',
  'cycle intersperse dedupe mergeSorted splitOn reverse drop take reduceRight',
  'adaptor take drop filter map',
  'adaptor map filter reverse',
  'adaptor flatMap chunk zipWith',
];

const HEADS = { await: 'async function', yield: 'function*', none: 'function' };

/** A chain after some variables, which its callbacks and the program's own steps can both see. */
function withVariables(at: Context, write: (at: Context) => string): string {
  const { choices, draft } = at;
  choices.list('variable', 3, () => {
    const assignable = choices.chance(0.3);
    const name = at.variable(SCALAR, assignable);
    at.shared(name, `${assignable ? 'let' : 'const'} ${name} = ${10 + draft.tag()}`);
  });
  at.homes = [new Home(at, draft.declarations)];
  return write(at);
}

function wholeFunction(at: Context): string {
  const { choices, draft } = at;
  at.suspend = choices.chance(0.12) ? choices.pick(['await', 'yield'] as const) : undefined;
  at.jumps = [() => `return ${at.log()}`];
  const body = choices.weigh(
    [7, () => withVariables(at, site)],
    [3, () => withVariables(at, () => `return ${scopes(at)};`)],
    [1.5, () => at.having('loops', loops(at))],
    [1.5, () => at.having('kernels', kernel(at))],
    [1.5, () => at.having('bulk', bulk(at))],
    [1.5, () => at.having('awkward', awkward(at))],
    [0.1, () => at.having('decoys', decoys(at))],
  );
  const head = `${at.hot()}${HEADS[at.suspend ?? 'none']} () {`;
  return [head, ...draft.declarations.values(), body, ...draft.lateDeclarations.values(), '}'].join(
    '\n',
  );
}

export function programOf(dialect: Dialect, source: Tape | (() => number)): Program {
  const choices = new Choices(source);
  const draft = new Draft(choices, dialect);
  draft.budget = choices.pick([14, 3, 3, 4, 4, 5, 5, 8]);
  draft.favourites = choices.pick(THEMES).split(' ').filter(Boolean);
  draft.habit = choices.pick([undefined, undefined, undefined, 'mutates', 'assigns'] as const);
  draft.purity = choices.chance(0.1) ? choices.pick([1, 0.4]) : 0;
  const at = new Context(draft);
  const text = dialect.modules ? wholeModule(at) : wholeFunction(at);
  const outermost = new Set([
    ...at.declared,
    ...draft.declarations.keys(),
    ...draft.definitions.keys(),
  ]);
  const named = draft.names.settle(text.replace(/\n\s*\n/g, '\n'), outermost);
  return {
    ...draft.marks.takeFrom(named),
    suspend: at.suspend,
    waits: draft.waits || at.suspend === 'await',
    tape: choices.tape,
    used: new Set([
      ...draft.used,
      ...featuresOf(dialect),
      ...(at.suspend === 'await' ? ['async'] : []),
    ]),
  };
}
