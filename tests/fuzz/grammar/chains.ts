// Chains, in each way of writing them.
import { callback } from './callbacks.js';
import { type Context, type Range, SCALAR, type Shape } from './context.js';
import { disguise } from './hints.js';
import { homeFor, mention, usesStep } from './homes.js';
import { escaping, isMarked, marked, markedIf, released, unmarked } from './marks.js';
import { ADAPTORS, COLLECTORS, type Operator, OVER_PAIRS, TERMINALS } from './operators.js';
import { literalStep, ownStep } from './own-steps.js';
import { anything } from './results.js';
import { leaf, plainObject, source } from './sources.js';
import { value } from './values.js';

/** A range with the steps of a `pipe` that is not closed yet. */
export interface Open extends Range {
  steps: string[];
}

/** Whether `step` may be left to the runtime, and with it the views that it and its neighbours read. */
const mayStay = (step: string): boolean =>
  isMarked(step, 'opaque', 'changeable', 'arguments') || usesStep(step);

export function piped(at: Context, input: string, steps: string[]): string {
  return at.call('pipe', input, ...(steps.some(mayStay) ? steps.map(released) : steps));
}

export function close(at: Context, { steps: written, ...range }: Open): Range {
  if (written.length === 0) return range;
  const steps = [...written];
  const { choices } = at;
  const from = choices.chance(0.1) ? choices.below(steps.length) : steps.length;
  const composed = steps.slice(from, from + 2);
  // Inside `compose`, a function does not show that it stands after a terminal.
  if (/^(\(|function)/.test(unmarked(composed[0] ?? '')))
    composed[0] = marked('opaque', composed[0]);
  if (composed.length > 0) steps.splice(from, 2, at.call('compose', ...composed));
  return { ...range, code: at.dress(piped(at, range.code, steps)) };
}

/** Makes a wild range finite, or else makes it burn fuel. */
function tamed(at: Context, open: Open): Open {
  if (!open.wild) return open;
  const step = at.choices.chance(0.5)
    ? at.call('map', `(x) => pass(${at.draft.tag()}, x)`)
    : at.call('take', '4');
  return { ...open, steps: [...open.steps, step], wild: false };
}

/** An argument that is the same however often it is evaluated. */
const isLiteral = (code: string): boolean => /^(\d+$|\([^()]*\) =>)/.test(unmarked(code));

/** Excuses a step in a definition if a copy of its `args` might not mean the same. */
export function copied({ defines }: Context, step: string, args: string[]): string {
  if (!defines) return step;
  if (args.some(usesStep)) return marked('changeable', step);
  return markedIf(!args.every(isLiteral), defines === 'constant' ? 'changeable' : 'computes', step);
}

function applied(
  at: Context,
  input: Open,
  table: Record<string, Operator>,
  stepOnly = false,
): Open {
  const { choices, draft } = at;
  draft.budget--;
  const name = choices.weigh(
    ...Object.entries(table).map(([name, { weight, nested }]): [number, () => string] => [
      (nested && !input.shape.each ? weight / 50 : weight) *
        (draft.favourites.includes(name) ? 80 / draft.favourites.length : 1),
      () => name,
    ]),
  );
  const { write, greedy, optional, twoRanges, only } = table[name];
  const open = greedy ? tamed(at, input) : input;
  const style = stepOnly
    ? 'step'
    : choices.weigh(
        [only !== 'direct' && 14, () => 'step'],
        [only !== 'step' && 4, () => 'direct'],
        [only !== 'direct' && 0.7, () => 'applied'],
        [only !== 'direct' && 1, () => 'constant'],
      );
  const home = style === 'constant' ? homeFor(at) : undefined;
  const place = home?.place(at).inner({ depth: at.depth + 1, defines: 'constant' }) ?? at;
  const { args, ...changes } = write(place, open);
  const next = { ...open, ...changes };
  if (style === 'direct') {
    const mayBeStep = twoRanges && args.length === 1;
    const given = args.map((it) => markedIf(mayBeStep, 'stepOfView', copied(at, it, [it])));
    const { code } = close(at, open);
    // With a literal for its callback, the call may be taken for a step, whose first argument is no range.
    const isStep = args[0]?.startsWith(marked('uncallable', ''));
    const call = at.call(name, isStep ? escaping(code) : code, ...given);
    return {
      ...next,
      code: call,
      steps: [],
    };
  }
  const bare = args.length === 0 && only !== 'step' && choices.chance(0.3);
  let step = bare ? at.runtime(name) : copied(place, at.dress(at.call(name, ...args)), args);
  // Outside a pipe, `slice(a, b)` is taken for a view of `a`.
  step = markedIf(!args.every(isLiteral), 'operand', step);
  if (home) {
    const constant = `step${draft.tag()}`;
    home.declare(constant, at.end(`const ${constant} = ${released(step)}`));
    step = mention(at, home, constant);
  }
  if (style === 'applied' || (home && choices.chance(0.2))) {
    const { code } = close(at, open);
    // A step such as `min(f)` is not known to be one, so neither is its input known to be read,
    // nor a function after it to follow a terminal.
    const looksDirect = optional && /^\d/.test(args[0] ?? '');
    const isKnown = !home && args.every(isLiteral) && !looksDirect && !mayStay(step);
    const call = isKnown
      ? `${step}(${code})`
      : marked('opaque', `${released(step)}(${escaping(code)})`);
    return { ...next, code: call, steps: [] };
  }
  return { ...next, steps: [...open.steps, step] };
}

const STEPS = Object.fromEntries(
  Object.entries(ADAPTORS).filter(([, { only }]) => only !== 'direct'),
);

/** From one to three tame steps, for elements of `shape`. */
export function stepsOver(at: Context, shape: Shape): Open {
  let open: Open = { code: '', shape, steps: [] };
  const add = (): void => {
    const isOwn = at.choices.chance(at.roomy ? 0.3 : 0);
    open = isOwn
      ? ownStep(at, tamed(at, open), { stepOnly: true })
      : applied(at, open, STEPS, true);
  };
  at.choices.part('first step', add);
  at.choices.list('step', at.choices.pick([0, 1, 2]), add);
  return tamed(at, open);
}

function sorted(at: Context, open: Open): Open {
  return { ...applied(at, open, { sortBy: COLLECTORS.sortBy }), wild: false };
}

/** A step that the transformer cannot see into. */
function opaque(at: Context, open: Open): Open {
  const step = at.choices.weigh(
    [4, () => `(range) => pass(${at.draft.tag()}, range)`],
    [2, () => `pass(${at.draft.tag()}, ${at.call('drop', '1')})`],
    [2, () => `...[${at.call('drop', '1')}, ${at.call('stride', '2')}]`],
    [1, () => marked('arguments', at.call('drop', '...[1]'))],
    [0.3, () => at.choices.pick(['1', 'undefined', marked('arguments', at.call('take'))])],
  );
  return { ...open, steps: [...open.steps, marked('opaque', step)] };
}

function adapted(at: Context, most: number): Open {
  const { choices } = at;
  const { subject, wantsOwnStep } = at;
  at.subject = undefined;
  at.wantsOwnStep = false;
  const overObject = !subject && at.roomy && choices.chance(0.04);
  const start =
    subject ??
    choices.part('source', () =>
      overObject ? plainObject(at) : choices.chance(0.35) ? source(at) : leaf(at),
    );
  let open: Open = { ...start, steps: [] };
  if (overObject) open = applied(at, open, OVER_PAIRS);
  if (subject) open = applied(at, open, ADAPTORS);
  if (wantsOwnStep) open = ownStep(at, tamed(at, open));
  const { take, slice } = ADAPTORS;
  choices.list('step', at.roomy ? most : 0, () => {
    if (!at.roomy) return;
    open = choices.weigh(
      [50, () => applied(at, open, ADAPTORS)],
      [1.5, () => ({ ...applied(at, open, COLLECTORS), wild: false })],
      [1, () => opaque(at, open)],
      [1, () => applied(at, sorted(at, open), { take, slice })],
      [at.draft.favourites.includes('adaptor') ? 50 : 2, () => ownStep(at, tamed(at, open))],
      [0.4, () => literalStep(at, tamed(at, open))],
    );
  });
  const backward = at.depth === 0 && at.draft.favourites.includes('reverse') && choices.chance(0.6);
  return backward ? applied(at, open, { reverse: ADAPTORS.reverse }) : open;
}

export function range(at: Context, { tame = false, most = 2 } = {}): Range {
  return at.choices.part('range', () => {
    const open = adapted(at, most);
    return close(at, tame ? tamed(at, open) : open);
  });
}

/** A range that another part of its chain reads. */
export function operand(at: Context, options?: { tame?: boolean }): Range {
  const { code, ...rest } = range(at, options);
  return { ...rest, code: marked('operand', code) };
}

/** A view that is only read by the built-in `reader`, unless the program has one of its own. */
function readBy(at: Context, reader: string, code: string): string {
  if (!at.draft.dialect.shadows) return code;
  return at.draft.marks.once(() => at.hides(reader), 'escapes', released(code));
}

/** How many steps a chain that is consumed here may have. */
export const lengthAt = (at: Context): number => (at.depth === 0 ? 5 : 2);

function arrayFrom(at: Context): string {
  const { code, shape } = range(at, { tame: true, most: lengthAt(at) });
  const mapper = at.choices.chance(0.4) ? callback(at, [shape, SCALAR], anything).code : undefined;
  const isRead = mapper === undefined || /^(\(.*\) =>|function)/.test(unmarked(mapper));
  const view = isRead ? readBy(at, 'Array', code) : escaping(code);
  return `Array.from(${view}${mapper ? `, ${mapper}` : ''})`;
}

/** In these, `@` is the chain. The first three are the plain ones. */
const CONSUMERS = [
  'new Set(@)',
  'new Map(@)',
  'Object.fromEntries(@)',
  'new Set(@).size',
  'new Set(@, log(0))',
  'Object.fromEntries(@, log(0))',
  'Object?.fromEntries(@)',
  'new (class extends Set { add(item) { log(0, item); } })(@)',
];

function collected(at: Context): string {
  const { choices } = at;
  disguise(at);
  const odd = choices.chance(0.2);
  const template = choices.pick(odd ? CONSUMERS : CONSUMERS.slice(0, 3));
  let open = choices.part('range', () => tamed(at, adapted(at, lengthAt(at))));
  if (!template.includes('Set') && !open.shape.each && !choices.chance(0.15))
    open = applied(at, open, { enumerate: ADAPTORS.enumerate, pairwise: ADAPTORS.pairwise });
  const { code } = close(at, open);
  const view = odd ? escaping(code) : readBy(at, /Set|Map|Object/.exec(template)[0], code);
  return at.having(
    'consumers',
    template.replace('@', () => view),
  );
}

/** Adds a function that takes the result of the terminal. */
function afterwards(at: Context, open: Open): Open {
  const { code } = callback(at, [SCALAR, SCALAR], anything);
  const step = markedIf(!/^\([\w$ ,]*\) =>/.test(code), 'opaque', copied(at, code, [code]));
  return at.having('afterwards', { ...open, steps: [...open.steps, step] });
}

/** The one terminal that takes a plain object. */
function mappedObject(at: Context): Open {
  return applied(at, { ...plainObject(at), steps: [] }, { mapObject: TERMINALS.mapObject });
}

function withTerminal(at: Context): Open {
  const { choices } = at;
  const open = choices.part('range', () => adapted(at, lengthAt(at)));
  return choices.part('terminal', () =>
    choices.weigh(
      [40, () => applied(at, open, TERMINALS)],
      [1, () => applied(at, sorted(at, open), { first: TERMINALS.first })],
      [
        at.roomy && (at.draft.favourites.includes('adaptor') ? 8 : 0.3),
        () => ownStep(at, tamed(at, open), { ends: true }),
      ],
    ),
  );
}

export function terminated(at: Context): string {
  const { choices } = at;
  const overObject = choices.chance(at.subject || at.wantsOwnStep ? 0 : 0.015);
  let ended = overObject ? mappedObject(at) : withTerminal(at);
  while (choices.chance(0.07)) ended = choices.part('afterwards', () => afterwards(at, ended));
  return markedIf(ended.steps.length > 0, 'site', close(at, ended).code);
}

/** An expression that reads a chain. */
export function consumed(at: Context): string {
  const { choices } = at;
  const spread = (): string => `...${range(at, { tame: true, most: lengthAt(at) }).code}`;
  return choices.part('consumed', () =>
    choices.weigh(
      [20, () => terminated(at)],
      [2, () => collected(at)],
      [2, () => `[${spread()}]`],
      [1, () => `[${value(at).code}, ${spread()}, ${at.log()}]`],
      [0.5, () => at.log(spread())],
      [2, () => arrayFrom(at)],
    ),
  );
}
