// Chains, in each way of writing them.
import { callback } from './callbacks.js';
import { type Context, type Range, SCALAR, type Shape } from './context.js';
import { disguise } from './hints.js';
import { ADAPTORS, COLLECTORS, type Operator, OVER_PAIRS, TERMINALS } from './operators.js';
import { literalStep, ownStep } from './own-steps.js';
import { anything } from './results.js';
import { leaf, plainObject, source } from './sources.js';
import { value } from './values.js';

/** A range with the steps of a `pipe` that is not closed yet. */
export interface Open extends Range {
  steps: string[];
}

export function close(at: Context, { steps, ...range }: Open): Range {
  if (steps.length === 0) return range;
  const { choices } = at;
  const from = choices.chance(0.1) ? choices.below(steps.length) : steps.length;
  const composed = steps.slice(from, from + 2);
  // Inside `compose`, a function does not show that it stands after a terminal.
  if (/^(\(|function)/.test(composed[0] ?? '')) at.draft.excuses.add('opaque');
  if (composed.length > 0) steps.splice(from, 2, at.call('compose', ...composed));
  return { ...range, code: at.dress(at.call('pipe', range.code, ...steps)) };
}

/** Makes a wild range finite, or else makes it burn fuel. */
function tamed(at: Context, open: Open): Open {
  if (!open.wild) return open;
  const step = at.choices.chance(0.5)
    ? at.call('map', `(x) => pass(${at.draft.tag()}, x)`)
    : at.call('take', '4');
  return { ...open, steps: [...open.steps, step], wild: false };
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
  const { write, greedy, only } = table[name];
  const open = greedy ? tamed(at, input) : input;
  const style = stepOnly
    ? 'step'
    : choices.weigh(
        [only !== 'direct' && 14, () => 'step'],
        [only !== 'step' && 4, () => 'direct'],
        [only !== 'direct' && 0.7, () => 'applied'],
        [only !== 'direct' && 1, () => 'constant'],
      );
  const place = style === 'constant' ? at.atTop() : at;
  const { args, ...changes } = write(place, open);
  const next = { ...open, ...changes };
  if (style === 'direct')
    return { ...next, code: at.call(name, close(at, open).code, ...args), steps: [] };
  const bare = args.length === 0 && only !== 'step' && choices.chance(0.3);
  let step = bare ? at.runtime(name) : at.dress(at.call(name, ...args));
  if (style === 'constant') {
    at.excuse('constant', 'escapes');
    const constant = `step${draft.tag()}`;
    step = at.shared(constant, `const ${constant} = ${step}`);
  }
  if (style === 'applied' || (style === 'constant' && choices.chance(0.2))) {
    // A step such as `min(f)` is not known to be one, so neither is its input known to be read,
    // nor a function after it to follow a terminal.
    at.excuse('escapes', 'opaque');
    return { ...next, code: `${step}(${close(at, open).code})`, steps: [] };
  }
  return { ...next, steps: [...open.steps, step] };
}

/** From one to three tame steps, for elements of `shape`. */
export function stepsOver(at: Context, shape: Shape): Open {
  const table = Object.fromEntries(
    Object.entries(ADAPTORS).filter(([, { only }]) => only !== 'direct'),
  );
  let open = applied(at, { code: '', shape, steps: [] }, table, true);
  at.choices.list('step', 2, () => {
    open = applied(at, open, table, true);
  });
  return tamed(at, open);
}

function sorted(at: Context, open: Open): Open {
  return { ...applied(at, open, { sortBy: COLLECTORS.sortBy }), wild: false };
}

/** A step that the transformer cannot see into. */
function opaque(at: Context, open: Open): Open {
  at.excuse('opaque', 'arguments', 'escapes');
  const step = at.choices.weigh(
    [4, () => `(range) => pass(${at.draft.tag()}, range)`],
    [2, () => `pass(${at.draft.tag()}, ${at.call('drop', '1')})`],
    [2, () => `...[${at.call('drop', '1')}, ${at.call('stride', '2')}]`],
    [1, () => at.call('drop', '...[1]')],
    [0.3, () => at.choices.pick(['1', 'undefined', at.call('take')])],
  );
  return { ...open, steps: [...open.steps, step] };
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
      [at.draft.favourites.includes('adaptor') ? 40 : 0.5, () => ownStep(at, tamed(at, open))],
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

/** How many steps a chain that is consumed here may have. */
export const lengthAt = (at: Context): number => (at.depth === 0 ? 5 : 2);

function arrayFrom(at: Context): string {
  const { code, shape } = range(at, { tame: true, most: lengthAt(at) });
  const mapper = at.choices.chance(0.4) ? callback(at, [shape, SCALAR], anything).code : undefined;
  if (mapper || at.draft.dialect.shadows) at.excuse('escapes');
  return `Array.from(${code}${mapper ? `, ${mapper}` : ''})`;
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
  if (odd || at.draft.dialect.shadows) at.excuse('escapes');
  const template = choices.pick(odd ? CONSUMERS : CONSUMERS.slice(0, 3));
  let open = choices.part('range', () => tamed(at, adapted(at, lengthAt(at))));
  if (!template.includes('Set') && !open.shape.each && !choices.chance(0.15))
    open = applied(at, open, { enumerate: ADAPTORS.enumerate, pairwise: ADAPTORS.pairwise });
  return at.having(
    'consumers',
    template.replace('@', () => close(at, open).code),
  );
}

/** Adds a function that takes the result of the terminal. */
function afterwards(at: Context, open: Open): Open {
  const { code } = callback(at, [SCALAR, SCALAR], anything);
  if (!/^\([\w ,]*\) =>/.test(code)) at.excuse('opaque');
  // The function may hold a chain on its parameter, which makes it a step of the program's own.
  at.excuse('escapes');
  return at.having('afterwards', { ...open, steps: [...open.steps, code] });
}

function terminated(at: Context): string {
  const { choices } = at;
  const open = choices.part('range', () => adapted(at, lengthAt(at)));
  let ended = choices.part('terminal', () =>
    choices.weigh(
      [40, () => applied(at, open, TERMINALS)],
      [1, () => applied(at, sorted(at, open), { first: TERMINALS.first })],
      [
        at.roomy && (at.draft.favourites.includes('adaptor') ? 8 : 0.3),
        () => ownStep(at, tamed(at, open), true),
      ],
    ),
  );
  while (choices.chance(0.07)) ended = choices.part('afterwards', () => afterwards(at, ended));
  return close(at, ended).code;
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
