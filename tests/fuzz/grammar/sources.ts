import { QUIRKS } from '../world.js';
import { range } from './chains.js';
import { type Context, type Range, SCALAR, tupleOf } from './context.js';
import { hinted } from './hints.js';
import { computed, count, sharedArray, value, variable } from './values.js';

const PAIR = tupleOf(SCALAR, SCALAR);

export function arrayLiteral(at: Context): Range {
  const { choices } = at;
  const some = (items: string[]): string =>
    `[${items.slice(0, choices.pick([3, 5, 4, 6, 7, 9, 9, 9, 2, 1, 0])).join(', ')}]`;
  return choices.weigh<Range>(
    [12, () => ({ code: some(['1', '2', '0', '2', '4', '3', '1', '5', '0']), shape: SCALAR })],
    [1, () => ({ code: some(['1', '', 'NaN', 'null', '-0', "'b'"]), shape: SCALAR })],
    [2, () => ({ code: some(['[1, 2]', '[3, 4]', '[1, 5]', '[]', '[6]']), shape: PAIR })],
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
    [8, over((items) => computed(at, items))],
    [draft.habit === 'mutates' ? 80 : 8, scalars(() => sharedArray(at))],
    [8, over((items) => `iterable(${draft.tag()}, ${items}${quirk()})`)],
    [draft.dialect.typed ? 25 : 8, () => at.having('hints', hinted(at))],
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
        at.excuse('escapes');
        const view = range(at.inner());
        return { ...view, code: `pass(${draft.tag()}, ${view.code})` };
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
    [0.1, scalars(() => variable(at).code)],
  );
}

/** The further ranges of an operator that takes any number of them. */
export function others(at: Context, tame = false): Range[] {
  const one = (): Range => range(at.inner(), { tame });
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
  const parts = [range(at.inner()), ...others(at, name === 'cartesianProduct')];
  const codes = parts.map(({ code }) => code);
  const spread = at.choices.chance(0.01);
  if (spread) at.excuse('arguments', 'escapes');
  const code = spread ? at.call(name, `...[${codes.join(', ')}]`) : at.call(name, ...codes);
  if (name === 'concat') return { ...joined(parts), code };
  return { ...zipped(parts), ...(name !== 'zip' && { wild: parts[0].wild }), code };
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
    [5, () => iota(at)],
    [at.roomy && 5, () => combined(at, 'zip')],
    [at.roomy && 5, () => combined(at, 'concat')],
    [at.roomy && 3, () => combined(at, 'cartesianProduct')],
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
