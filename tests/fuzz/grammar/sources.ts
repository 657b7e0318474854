import { ODD_ARRAYS, ODD_MAPS } from '../exotic.js';
import { QUIRKS } from '../world.js';
import { oneOrMany, withMissing } from './awkward.js';
import { callback } from './callbacks.js';
import { operand, range } from './chains.js';
import { type Context, type Range, SCALAR, tupleOf } from './context.js';
import { asynchronous, hinted } from './hints.js';
import { escaping, marked, released } from './marks.js';
import { anything, nullable } from './results.js';
import { computed, count, sharedArray, value, variable } from './values.js';

const PAIR = tupleOf(SCALAR, SCALAR);

/** In these, `@` is a tag. */
const ODD_PAIRS = [
  "['__proto__', [1]]",
  'watched(@, [boxed(@), 2])',
  '[-0, 1]',
  '[symbol, 2]',
  "['0', 3]",
  '({ 0: 1, 1: 2 })',
  "'ab'",
];

const OBJECTS = [
  '({ b: 1, a: 2, c: 0 })',
  '({ b: [1, 2], 2: [3], 1: [] })',
  '({})',
  "({ ['__proto__']: 1, [symbol]: 2, a: void 0 })",
  '({ __proto__: { inherited: 1 }, a: 2, b: 3 })',
  '({ __proto__: null, a: 2, b: 3 })',
  '({ 0: 4, 1: 5, length: 2 })',
  '({ get a() { delete this.b; return log(@); }, b: 2, get c() { return log(@); } })',
  'watchedObject(@, { a: 1, b: 2, c: 3 })',
];

const tagged = (at: Context, code: string): string =>
  code.replaceAll('@', () => String(at.draft.tag()));

function oddArray(at: Context, items: string): string {
  const kind = at.choices.pick(ODD_ARRAYS);
  return at.having('exotic', `oddArray(${at.draft.tag()}, ${items}, '${kind}')`);
}

function oddMap(at: Context): Range {
  const code = `oddMap(${at.draft.tag()}, [[1, 2], [3, 4]], '${at.choices.pick(ODD_MAPS)}')`;
  return at.having('exotic', { code, shape: PAIR });
}

export const sharedObject = (at: Context): string =>
  at.shared('dictionary', 'const dictionary = { a: 1, b: 2, c: 3 }');

/** No range, but what some adaptors read as one of pairs. */
export function plainObject(at: Context): Range {
  const shared = at.choices.chance(at.draft.habit === 'mutates' ? 0.8 : 0.15);
  const literal = (): string =>
    at.choices.chance(0.06)
      ? asynchronous(at, '[[1, 2]]')
      : computed(at, tagged(at, at.choices.pick(OBJECTS)));
  const code = shared ? sharedObject(at) : literal();
  return at.having('objects', { code, shape: PAIR });
}

export function arrayLiteral(at: Context): Range {
  const { choices } = at;
  const some = (items: string[]): string =>
    `[${items.slice(0, choices.pick([3, 5, 4, 6, 7, 9, 9, 9, 2, 1, 0])).join(', ')}]`;
  return choices.weigh<Range>(
    [12, () => ({ code: some(['1', '2', '0', '2', '4', '3', '1', '5', '0']), shape: SCALAR })],
    [1, () => ({ code: some(['1', '', 'NaN', 'null', '-0', "'b'"]), shape: SCALAR })],
    [2, () => ({ code: some(['[1, 2]', '[3, 4]', '[1, 5]', '[]', '[6]']), shape: PAIR })],
    [0.6, () => ({ code: withMissing(at), shape: SCALAR })],
    [
      at.draft.favourites.includes('flat') ? 6 : 0.3,
      () => ({ code: oneOrMany(at), shape: SCALAR }),
    ],
    [0.5, () => ({ code: tagged(at, some(ODD_PAIRS)), shape: PAIR })],
    [0.4, () => ({ code: `[${oddArray(at, '[1, 2, 3]')}, [4, 5]]`, shape: PAIR })],
    [
      2,
      () => {
        const { code, shape } = value(at);
        return { code: `[${code}, ${value(at).code}]`, shape };
      },
    ],
  );
}

/** A range that is no chain. Of most, only the running program knows the kind. */
export function leaf(at: Context): Range {
  const { choices, draft } = at;
  const over = (wrap: (items: string) => string) => (): Range => {
    const { code, shape } = arrayLiteral(at);
    return { code: wrap(code), shape };
  };
  const scalars = (make: () => string) => (): Range => ({ code: make(), shape: SCALAR });
  const quirk = (): string => (choices.chance(0.35) ? `, '${choices.pick(QUIRKS)}'` : '');
  const ranges = at.variables.filter(({ shape }) => shape.each);
  return choices.weigh(
    [5, over((items) => computed(at, items))],
    [6, over((items) => `varied(${draft.tag()}, ${items})`)],
    [
      draft.habit === 'mutates' ? 80 : 8,
      scalars(() => choices.pick([sharedArray(at), 'varied(0, xs)'])),
    ],
    [8, over((items) => `iterable(${draft.tag()}, ${items}${quirk()})`)],
    [draft.dialect.typed ? 25 : 8, () => at.having('hints', hinted(at))],
    [3, over((items) => oddArray(at, items))],
    [1.5, () => oddMap(at)],
    [3, over((items) => `watched(${draft.tag()}, ${items})`)],
    [2, over((items) => `generator(${draft.tag()}, ${items})`)],
    [1, over((items) => `forwardView(${draft.tag()}, ${items}${quirk()})`)],
    [2, over((items) => `indexedView(${draft.tag()}, ${items})`)],
    [
      draft.favourites.includes('reverse') ? 20 : 3,
      over((items) => `linkedView(${draft.tag()}, ${items})`),
    ],
    [1, scalars(() => `indexedView(${draft.tag()}, ${sharedArray(at)})`)],
    [1, scalars(() => at.shared('once', 'const once = generator(0, [1, 2, 3, 4, 5, 6])'))],
    [1, scalars(() => at.shared('set', 'const set = new Set([2, 0, 1])'))],
    [1, scalars(() => computed(at, choices.pick(["'ab'", "'a😀b\\ud800'", "''"])))],
    [1, scalars(() => `${choices.pick(['Uint8Array', 'Float64Array'])}.of(2, 0, 1, 2)`)],
    [
      1.5,
      () => ({
        code: at.shared('table', 'const table = new Map([[1, 2], [3, 4], [0, 2]])'),
        shape: PAIR,
      }),
    ],
    [
      ranges.length > 0 && 14,
      () => {
        const { code, shape } = choices.pick(ranges);
        return { code, shape: shape.each ?? SCALAR };
      },
    ],
    [
      at.roomy && 5,
      () => {
        const view = range(at.inner());
        return { ...view, code: `pass(${draft.tag()}, ${escaping(view.code)})` };
      },
    ],
    [
      0.3,
      scalars(() =>
        choices.pick([
          '5',
          'null',
          'undefined',
          '({})',
          '(() => 1)',
          'new DataView(new ArrayBuffer(1))',
        ]),
      ),
    ],
    [0.3, over((items) => asynchronous(at, items))],
    [0.1, scalars(() => variable(at).code)],
  );
}

/** The further ranges of an operator that takes any number of them. */
export function others(at: Context, tame = false): Range[] {
  const one = (): Range => operand(at.inner(), { tame });
  return at.choices.weigh([10, () => [one()]], [1, () => []], [2, () => [one(), one()]]);
}

export const zipped = (parts: Range[]): Omit<Range, 'code'> => ({
  shape: tupleOf(...parts.map(({ shape }) => shape)),
  wild: parts.every(({ wild }) => wild),
});

export const joined = (parts: Range[]): Omit<Range, 'code'> => ({
  shape: parts[0].shape,
  wild: parts.some(({ wild }) => wild),
});

function combined(at: Context, name: string): Range {
  const parts = [operand(at.inner()), ...others(at, name === 'cartesianProduct')];
  const codes = parts.map(({ code }) => code);
  const spread = at.choices.chance(0.01);
  const code = spread
    ? at.call(name, marked('arguments', `...[${released(codes.join(', '))}]`))
    : at.call(name, ...codes);
  if (name === 'concat') return { ...joined(parts), code };
  if (name === 'zipLongest') return { ...zipped(parts), wild: joined(parts).wild, code };
  return { ...zipped(parts), ...(name !== 'zip' && { wild: parts[0].wild }), code };
}

/** Arguments of `iota`. In most, rounding decides whether there is one more element. */
const SPANS = [
  '0 7 2',
  '5 0 -1',
  '1.4 4.4',
  '0.1 3.1',
  '0 0.3 0.1',
  '0 0.9 0.3',
  '0.1 0.4 0.1',
  '1 0.7 -0.1',
  '0 2.1 0.7',
  '-0 -2 -1',
  '0 3 -1',
  '3 0 1',
  '0 1e999 -1',
  '9007199254740990 9007199254740996',
];

function steppedIota(at: Context): Range {
  const { choices } = at;
  const step = (): string =>
    choices.chance(0.1)
      ? choices.pick(['0', '-0', 'NaN', '1e999', "'1'", 'null'])
      : choices.pick(['2', '-1', '0.5', '3', 'void 0', '-1.5']);
  const written = (codes: string[]): string[] => codes.map((code) => computed(at, code));
  const [args, wild] = choices.weigh<[string[], boolean?]>(
    [5, () => [written(choices.pick(SPANS).split(' '))]],
    [3, () => [[choices.pick(['0', '4', '0.5']), finiteCount(at), computed(at, step())]]],
    [2, () => [written(['1', choices.pick(['void 0', '1e999', '-1e999']), step()]), true]],
  );
  return at.having('stepped', { code: at.call('iota', ...args), shape: SCALAR, wild });
}

function iota(at: Context): Range {
  const { choices } = at;
  const start = computed(
    at,
    choices.chance(0.02)
      ? choices.pick(['NaN', "'1'", '1e999'])
      : choices.pick(['0', '1', '0', '-2', '0.5', '-0']),
  );
  const endless = choices.chance(0.2);
  const end = endless
    ? choices.pick([[], [], ['Infinity'], ['undefined']]).map((code) => computed(at, code))
    : [finiteCount(at)];
  return { code: at.call('iota', start, ...end), shape: SCALAR, wild: endless };
}

/** Leaving out the count of `iota` or `repeat` makes it endless. */
function finiteCount(at: Context): string {
  return count(at, 1, true).replace(/\bundefined\b(?=\)*$)/, 'null');
}

function repeat(at: Context): Range {
  const { code, shape } = value(at);
  const wild = at.choices.chance(0.2);
  return { code: at.call('repeat', code, ...(wild ? [] : [finiteCount(at)])), shape, wild };
}

/** Each step burns fuel, so it is tame even where it never ends. */
function iterate(at: Context): Range {
  const first = value(at);
  const next = callback(
    at,
    [first.shape, SCALAR],
    at.choices.chance(0.85) ? nullable : anything,
    true,
  );
  return { code: at.call('iterate', first.code, next.code), shape: SCALAR };
}

function cursors(at: Context): Range {
  const items = at.choices.pick([
    sharedArray(at),
    at.shared('list', 'const list = linkedView(0, [1, 2, 3])'),
  ]);
  const first = at.call('begin', items);
  const code = at.choices.chance(0.5)
    ? at.call('counted', first, count(at, 0))
    : at.call('subrange', at.call('next', first), at.call('end', items));
  return { code, shape: SCALAR };
}

/** A call of one of the runtime's sources. */
export function source(at: Context): Range {
  const { choices } = at;
  at.draft.budget--;
  return choices.weigh<Range>(
    [4, () => iota(at)],
    [2.5, () => steppedIota(at)],
    [at.roomy && 5, () => combined(at, 'zip')],
    [at.roomy && 5, () => combined(at, 'concat')],
    [at.roomy && 3, () => combined(at, 'cartesianProduct')],
    [at.roomy && 2.5, () => combined(at, 'zipLongest')],
    [at.roomy && 1.5, () => iterate(at)],
    [1.5, () => repeat(at)],
    [1, () => ({ code: at.call('single', value(at).code), shape: SCALAR })],
    [0.8, () => ({ code: at.call('empty'), shape: SCALAR })],
    [
      0.7,
      () => ({
        code: at.call('codeUnits', computed(at, choices.pick(["'a😀'", '`abca`', "'a😀'", '1']))),
        shape: SCALAR,
      }),
    ],
    [1.2, () => cursors(at)],
  );
}
