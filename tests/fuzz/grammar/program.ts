import { Choices, type Tape } from '../choices.js';
import type { Dialect } from '../dialect.js';
import { Context, Draft, EXCUSES } from './context.js';
import { kernel } from './kernels.js';
import { site } from './positions.js';

export interface Program {
  /** A function expression. */
  code: string;
  tape: Tape;
  /** A chain may be less than fused only for a reason that holds one of these. */
  excuses: string[];
  /** The exports of the runtime that it uses. */
  used: ReadonlySet<string>;
}

/** Some paths of the generator are only reached by several operators of one family together. */
const THEMES = [
  '',
  '',
  'reverse filter tap drop dropWhile chunkBy slide pairwise concatWith',
  'reverse dropWhile slide',
  'reverse take drop stride chunk slide enumerate zipWith concatWith',
  'flatMap transform flatten flattenWith zipWith concatWith take',
];

export function programOf(dialect: Dialect, source: Tape | (() => number)): Program {
  const choices = new Choices(source);
  const draft = new Draft(choices, dialect);
  draft.budget = choices.pick([14, 3, 3, 4, 4, 5, 5, 8]);
  draft.favourites = choices.pick(THEMES).split(' ').filter(Boolean);
  draft.habit = choices.pick([undefined, undefined, undefined, 'mutates', 'assigns'] as const);
  const at = new Context(draft);
  at.suspend = choices.chance(0.12) ? choices.pick(['await', 'yield'] as const) : undefined;
  at.jumps = [() => `return ${at.log()}`];
  const body = choices.chance(0.2) ? kernel(at) : site(at);
  const head = { await: 'async function', yield: 'function*', none: 'function' }[
    at.suspend ?? 'none'
  ];
  const lines = [`${head} () {`, ...draft.declarations.values(), body, '}'];
  return {
    code: lines.join('\n').replace(/\n\s*\n/g, '\n'),
    tape: choices.tape,
    excuses: [...draft.excuses].map((name) => EXCUSES[name]),
    used: draft.used,
  };
}
