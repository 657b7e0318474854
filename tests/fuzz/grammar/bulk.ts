// Short chains over long data, with callbacks that only compare or read a field. A generator may
// write these without a branch, into an array of a guessed size, or with a sort of its own.
import { SERIES } from '../exotic.js';
import type { Context } from './context.js';
import { annotation } from './hints.js';
import { directed } from './keys.js';
import { perhapsNamed } from './loops.js';

/** In these, `@` is the element or its field. Not every test gives a boolean. */
const TESTS = [
  '@ > 50',
  '@ <= limit',
  '@ === 1',
  '@ !== @',
  '@ != null',
  '!@',
  '@ > 1 && @ < 60',
  '@ < 2 || @ > 90',
  '!(@ >= limit)',
  '@ % 2 === 0',
  'i < 3 || @ > limit',
  'limit++ > @',
  "typeof @ === 'number'",
  '@ > 1 && @',
  '@ > 50 || i',
  '@ & 3',
  '@ > 50 ? 2 : 0',
  '@',
];

const VALUES = [
  '@',
  '@',
  'i',
  '@ % 3',
  '-@',
  '@ > 50',
  "@ + ''",
  `\`<\${@}>\``,
  'i % 3 ? @ : null',
  '[@, i]',
];
const LENGTHS = [9, 40, 40, 70, 17, 0, 1, 2, 3, 5, 33, 300, 150, 700];
/** Enough for a sort that keeps only the best few to cut its lists back, and more than once. */
const GREAT_LENGTHS = [150, 300, 700];
const COUNTS = ['3', '1', '10', '0', '2', '39', '64', '1e9', 'limit', '2.5'];

/** Statements that plant in `data` what a comparison can be caught by. */
const TRAPS = [
  'data[2] = boxed(1); data[5] = boxed(2);',
  'data[1] = { valueOf: () => (data.length < 99 && data.push(70, 1, 80), log(1) * 20) };',
  'data[3] = { valueOf: () => ((data.length = 5), log(1) * 20) };',
  'data[3] = { valueOf: () => ((limit = 0), log(1) * 20) };',
  'data[4] = { get key() { return log(1) * 20; } };',
  'data[4] = symbol;',
  'delete data[1]; data.length += 2;',
];

const SOURCES = [
  'data',
  'data',
  'data',
  'varied(0, data)',
  'varied(0, data)',
  'data.values()',
  'new Set(data)',
  'Float64Array.from(data)',
];

function stepsOver(at: Context, element: string, wantsBest: boolean): string[] {
  const { choices } = at;
  const arrow = (body: string): string =>
    perhapsNamed(at, `(${/\bi\b/.test(body) ? 'x, i' : 'x'}) => ${body.replaceAll('@', element)}`);
  const test = (): string => arrow(choices.pick(TESTS));
  const value = (): string => arrow(choices.pick(VALUES));
  const key = (): string =>
    directed(at, arrow(choices.pick(['@', '@', '@', 'x?.group', '@ > 50', 'i % 2'])));
  const amount = (): string => choices.pick(COUNTS);
  const offset = (): string => choices.pick(['', '', '-']) + amount();
  const all = (...steps: string[]): string[] => [...steps, at.call('toArray')];
  const sorted = (): string[] => [
    at.call('sortBy', key(), ...choices.list('key', 2, key)),
    ...choices.weigh(
      [2, () => []],
      [4, () => all(at.call('take', amount()))],
      [2, () => all(at.call('slice', offset(), offset()))],
      [1, () => all(at.call('drop', amount()), at.call('take', amount()))],
      [2, () => [at.call(choices.pick(['first', 'first', 'last']))]],
    ),
  ];
  const before = choices.list('filter', 1, () => at.call('filter', test()));
  if (wantsBest) {
    const few = at.call('take', choices.pick(['3', '2', '10', 'limit', '39']));
    return all(...before, at.call('sortBy', key(), ...choices.list('key', 1, key)), few);
  }
  const rest = choices.weigh(
    [3, () => [at.call('countIf', test())]],
    [3, () => all(at.call('filter', test()))],
    [1, () => all(at.call('filter', test()), at.call('map', value()))],
    [1, () => [at.call('filter', test()), at.call('count')]],
    [1, () => [at.call('partition', test())]],
    [3, () => [at.call('map', value()), at.call('join', ...choices.pick([[], ["''"], ["', '"]]))]],
    [4, () => [at.call(choices.pick(['groupBy', 'countBy', 'countBy', 'keyBy']), value())]],
    [2, () => all(at.call('distinct', ...(choices.chance(0.5) ? [value()] : [])))],
    [1, () => [at.call(choices.pick(['minBy', 'maxBy']), key())]],
    [1, () => all(at.call(choices.pick(['takeLast', 'dropLast']), amount()))],
    [1.5, () => [at.call('map', value()), at.call(choices.pick(['sort', 'sort', 'min', 'max']))]],
    [9, sorted],
  );
  return [...before, ...rest];
}

/** The body of a function. */
export function bulk(at: Context): string {
  const { choices } = at;
  const [maker, element] = choices.pick([
    ['series', 'x'],
    ['records', 'x.key'],
  ]);
  const wantsBest = choices.chance(0.15);
  const length = choices.pick(wantsBest ? GREAT_LENGTHS : LENGTHS);
  const data = `${maker}(${length}, '${choices.pick(['integers', ...SERIES])}', ${choices.below(100)})`;
  at.shared('limit', 'let limit = 20');
  const source = choices.pick(maker === 'series' ? SOURCES : SOURCES.slice(0, -1));
  return [
    `const data${annotation(at)} = ${data};`,
    choices.chance(0.3) ? choices.pick(TRAPS) : '',
    `const result = ${at.call('pipe', source, ...stepsOver(at, element, wantsBest))};`,
    'return [result, limit, data.length, result === data];',
  ].join('\n');
}
