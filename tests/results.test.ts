// Inputs that could give a wrong answer in silence. Each must give the right one, or an error that
// says what to do, on the runtime and fused.
import { describe, test } from 'vitest';
import { expectEverywhere } from './support/everywhere.js';

type Case = [chain: string, expected: unknown, sites?: string];

const gives = (chain: string, value: unknown, sites?: string) =>
  expectEverywhere(`return ${chain};`, value, { sites });

const throws = (chain: string, message: string) =>
  expectEverywhere(
    `const pairs = (async function* () { yield ['a', 1]; })();
    try { return ${chain}; } catch (error) { return String(error); }`,
    `TypeError: ${message}`,
  );

const testEach = (cases: Case[]) =>
  test.for(cases)('%s', ([chain, value, sites]) => gives(chain, value, sites));

describe('missing values go last', () => {
  testEach([
    ['max([NaN, 12, 30])', 30],
    ['max([12, NaN, 30])', 30],
    ['max([null, -2, undefined, -1])', -1],
    ['min([undefined, 2, null, 1, NaN])', 1],
    ['min([null, NaN])', null],
    ['sort([30, NaN, 12, 20])', [12, 20, 30, NaN]],
    ['sort([undefined, 2, null, NaN, 1])', [1, 2, undefined, null, NaN]],
    ['pipe([NaN, 3, null, 1, 2], sort(), take(2), toArray())', [1, 2]],
  ]);
});

describe('an optional argument that is undefined is left out', () => {
  testEach([
    ["((separator) => pipe(['a', 'b'], join(separator)))()", 'a,b'],
    ['sort([10, 9], undefined)', [9, 10]],
    ['pipe([1, 2, 3], slice(1, undefined), toArray())', [2, 3]],
  ]);
});

describe('a built-in is a callback', () => {
  testEach([
    ['pipe([[1, 2], [4, 3]], map(max), toArray())', [2, 4]],
    ['pipe([[10, 9]], map(sort), toArray())', [[9, 10]]],
    [
      `pipe([{ shelf: 'a', pages: 1 }, { shelf: 'b', pages: 2 }, { shelf: 'a', pages: 4 }],
        groupBy((book) => book.shelf), mapValues(sumBy((book) => book.pages)), toObject())`,
      { a: 5, b: 2 },
    ],
  ]);
});

describe('flat keeps a string whole', () => {
  testEach([
    ["pipe([{ to: 'home' }, {}], map((link) => link.to ?? []), flat(), toArray())", ['home']],
    ["pipe(['ts', ['js', ['jsx']]], flat(), toArray())", ['ts', 'js', ['jsx']]],
  ]);
});

describe('objects', () => {
  testEach([
    ['toObject(mapValues({ id: { width: 4 } }, (column) => column.width))', { id: 4 }],
    ['pipe({ s: 2, m: 3 }, values(), sum())', 5],
    ['mapObject({ a: 1, b: 2 }, (value, key) => key + value)', { a: 'a1', b: 'b2' }],
    ["pipe(['s', 'm', 's'], countBy((size) => size), toRecord())", { s: 2, m: 1 }],
  ]);
});

const NO_NUMBER = 'each term must be a number, received a string or an object';
const NO_PAIR = 'each element must be a [key, value] pair, received "tea"';
const NOT_SYNC = 'range must be iterable, received';

test.each([
  ["sumBy([{ n: '4' }, { n: 5 }], (row) => row.n)", `sumBy: ${NO_NUMBER}`],
  ["sum([4, '5'])", `sum: ${NO_NUMBER}`],
  ["mean(['4', '5'])", `mean: ${NO_NUMBER}`],
  ["toArray(values(new Set(['tea', 'cake'])))", `values: ${NO_PAIR}`],
  ["toArray(keys(['tea']))", `keys: ${NO_PAIR}`],
  [
    'pipe(pairs, entries(), toArray())',
    `entries: ${NOT_SYNC} an async iterable; use @rangefuse/runtime/async`,
  ],
  [
    'pipe(Promise.resolve({ a: 1 }), keys(), count())',
    `keys: ${NOT_SYNC} a promise; await it, or use @rangefuse/runtime/async`,
  ],
])('%s is a TypeError', (chain, message) => throws(chain, message));
