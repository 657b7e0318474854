// Short chains that meet the values for which an operator has a rule: missing values in an order,
// terms that are no numbers, strings among pairs or arrays, and sources that are asynchronous.
import type { Context } from './context.js';
import { annotation, asynchronous } from './hints.js';
import { marked } from './marks.js';
import { leftOut } from './values.js';

// In all of these, `@` is a tag.
const MISSING = ['NaN', 'null', 'void 0', '', 'new Date(NaN)'];
const ORDERED = [
  ['12', '30', '-0', '0', '-4', '12', '1e999', '-1e999'],
  ["'b'", "'a'", "''", "'10'", "'9'"],
  ['new Date(2)', 'new Date(1)', 'new Date(1)', "dated(0, 'lying')", "dated(5, 'foreign')"],
  ['1', "'1'", '2n', 'true', '[0]', 'boxed(@)', "'a'"],
];
const TERMS = ['1', '2.5', '-0', '3', '4', "'5'", "''", 'null', 'void 0', 'true', '[]', '{}', '2n'];
const ODD_TERMS = ['1', '2', 'boxed(@)', 'new Date(1)', 'symbol'];
const PAIRS = ["['a', 1]", "['b', [2]]", "['a', 3]", "[2, 'cd']", "['__proto__', {}]", '[symbol]'];
const NO_PAIRS = ["'tea'", "''", "new String('ab')", '7', 'null', '{ 0: 1 }', 'new Set([1, 2])'];
const ROWS = ['[3, NaN, 1]', '[]', '[null, 2, 2]', "['b', 'a']", 'new Set([2, 1])', "'ba'"];
const ONE_OR_MANY = [
  "'ada'",
  "['alan', 'grace']",
  '[]',
  '[1, [2]]',
  '[3, , 4]',
  '5',
  'null',
  'void 0',
  'new Set([6])',
  'Int8Array.of(7, 8)',
  '{ 0: 9, length: 1 }',
  'watched(@, [1, 2])',
  'indexedView(@, [1, 2])',
  'linkedView(@, [1, 2])',
  'forwardView(@, [1, 2, 3])',
  "forwardView(@, [1, 2], 'return throws')",
  'generator(@, [1, 2])',
  "oddArray(@, [1, 2, 3], 'iterating subclass')",
  "oddArray(@, [1, 2], 'foreign')",
];

/** An array literal, each of whose elements is from one of `pools`. */
function arrayOf(at: Context, ...pools: string[][]): string {
  const { choices, draft } = at;
  const items = choices.list('element', 6, () => choices.pick(choices.pick(pools)));
  return `[${items.join(', ').replaceAll('@', () => String(draft.tag()))}]`;
}

export const withMissing = (at: Context): string => arrayOf(at, at.choices.pick(ORDERED), MISSING);

export const oneOrMany = (at: Context): string => arrayOf(at, ONE_OR_MANY);

/** A source of `items`, whose kind its syntax shows, or suggests, or hides. */
function sourceOf(at: Context, items: string): string {
  return at.choices.weigh(
    [3, () => items],
    [5, () => `varied(${at.draft.tag()}, ${items})`],
    [2, () => `iterable(${at.draft.tag()}, ${items})`],
    [1, () => `new Set(${items})`],
    [1, () => at.shared('data', `const data${annotation(at)} = ${items}`)],
  );
}

/** An operator, and its arguments after the range. */
type Use = [name: string, ...args: string[]];

/** The source of a chain, and its operators. */
type Chain = [source: string, ...uses: Use[]];

/** Steps that keep the elements as they are, though what the generator knows of them changes. */
function neutral(at: Context): Use[] {
  return at.choices.list('step', 1, () =>
    at.choices.pick<Use>([
      ['map', '(x) => x'],
      ['tap', `(x) => ${at.log('x')}`],
      ['filter', '(x, i) => i !== 1'],
      ['take', '3'],
      ['drop', '1'],
      ['reverse'],
    ]),
  );
}

const perhapsLeftOut = (at: Context): string[] => at.choices.list('left out', 1, () => leftOut(at));

function ordering(at: Context): Chain {
  const { choices } = at;
  const name = choices.pick(['min', 'max', 'sort']);
  const uses = choices.weigh<Use[]>(
    [8, () => [[name, ...perhapsLeftOut(at)]]],
    [1, () => [[name, `(a, b) => ${at.log('a', 'b')} - 2`]]],
    [2, () => [['sort'], ...choices.pick<Use[]>([[['first']], [['take', '2'], ['toArray']]])]],
    [
      1,
      () => [
        ['distinct', ...perhapsLeftOut(at)],
        ['join', ...perhapsLeftOut(at)],
      ],
    ],
    [0.5, () => [['keyBy', '(x) => x', leftOut(at)]]],
  );
  return [sourceOf(at, withMissing(at)), ...neutral(at), ...uses];
}

/** Syntax shows some of these to be numbers, and only seems to show it of others. */
const AS_TERMS = ['x', 'x + 1', 'x * 2', '-x', '+x', 'x > 1', 'x || 0', 'i ? 1 : x', 'x?.length'];

function total(at: Context): Chain {
  const { choices } = at;
  const term = (): string => `(x, i) => ${choices.pick(AS_TERMS)}`;
  const added = (): Use => [choices.pick(['sum', 'mean'])];
  const uses = choices.weigh<Use[]>(
    [2, () => [added()]],
    [1, () => [['sumBy', term()]]],
    [1, () => [['map', term()], added()]],
  );
  return [
    sourceOf(at, arrayOf(at, choices.pick([TERMS, TERMS, ODD_TERMS]))),
    ...neutral(at),
    ...uses,
  ];
}

function ofPairs(at: Context): Use[] {
  const { choices } = at;
  const fn = `(value, key) => ${at.log('value', 'key')}`;
  const view = (): Use => choices.pick<Use>([['keys'], ['values'], ['entries'], ['mapValues', fn]]);
  const end = (): Use => [choices.pick(['toArray', 'toArray', 'count', 'last'])];
  return choices.weigh<Use[]>(
    [5, () => [view(), ...neutral(at), end()]],
    [2, () => [['mapObject', fn]]],
    [2, () => [[choices.pick(['toRecord', 'toRecord', 'toObject', 'toMap'])]]],
  );
}

function pairs(at: Context): Chain {
  const source = at.choices.chance(0.1)
    ? at.choices.pick(["'tea'", "{ then: 1, a: 'bc' }", '{ then() { }, a: 2 }'])
    : sourceOf(at, arrayOf(at, PAIRS, PAIRS, PAIRS, NO_PAIRS));
  return [source, ...neutral(at), ...ofPairs(at)];
}

function flattening(at: Context): Chain {
  const end = at.choices.pick(['toArray', 'toArray', 'first', 'last', 'count']);
  const after = at.choices.list('after', 1, () =>
    at.choices.pick<Use>([['flat'], ['chunk', '2'], ['zipWith', '[1, 2, 3]']]),
  );
  return [sourceOf(at, oneOrMany(at)), ...neutral(at), ['flat'], ...neutral(at), ...after, [end]];
}

/** A built-in is the callback, so it gets an index or a key as its second argument. */
function bareCallback(at: Context): Chain {
  const { choices } = at;
  const bare = at.runtime(choices.pick(['max', 'min', 'sort', 'join', 'sum', 'first']));
  const source = sourceOf(at, arrayOf(at, ROWS));
  if (choices.chance(0.6)) return [source, ['map', bare], ['toArray']];
  return [source, ['enumerate'], ['mapValues', bare], ['toArray']];
}

function unawaited(at: Context): Chain {
  const { choices } = at;
  const range = asynchronous(at, '[[1, 2], [3, 4]]');
  const second = ['concatWith', 'zipWith', 'union', 'intersection', 'difference'];
  return choices.weigh<Chain>(
    [3, () => [range, ...ofPairs(at)]],
    [2, () => [range, ...neutral(at), [choices.pick(['toArray', 'count', 'sort', 'last'])]]],
    [1, () => ['[1, 2]', [choices.pick(second), range], ['toArray']]],
    [1, () => ['[1, 2]', ['flatMap', `() => ${range}`], ['toArray']]],
    [1, () => [`[[0], ${range}]`, [choices.pick(['flatten', 'flat'])], ['toArray']]],
  );
}

/** As a `pipe`, whose first operator is sometimes called directly. */
function written(at: Context, [source, ...uses]: Chain): string {
  const [[name, ...args], ...rest] = uses;
  const piped = (input: string, steps: Use[]): string =>
    marked('site', at.call('pipe', input, ...steps.map((use) => at.call(...use))));
  if (name.endsWith('With') || !at.choices.chance(0.3)) return piped(source, uses);
  const direct = at.call(name, source, ...args);
  return rest.length > 0 ? piped(direct, rest) : direct;
}

function threeRanges(at: Context): string {
  const name = at.choices.pick(['union', 'intersection', 'difference']);
  const third = marked('arguments', at.choices.pick(['[3]', 'void 0', '0']));
  return at.call('toArray', at.call(name, '[1, 2]', '[2, 3]', third));
}

/** The body of a function. */
export function awkward(at: Context): string {
  const chain = at.choices.weigh(
    [3, () => written(at, ordering(at))],
    [2, () => written(at, total(at))],
    [2, () => written(at, pairs(at))],
    [2, () => written(at, flattening(at))],
    [1.5, () => written(at, unawaited(at))],
    [0.5, () => written(at, bareCallback(at))],
    [0.1, () => threeRanges(at)],
  );
  return `return ${chain};`;
}
