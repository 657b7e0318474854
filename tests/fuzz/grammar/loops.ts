// Chains for which a generator has loops of their own, each with what could make such a loop wrong.
// Their callbacks only compute. The variable `k` sums up every call.
import type { Context } from './context.js';
import { annotation } from './hints.js';
import { markedIf } from './marks.js';

/** Now and then declares `fn` at the top of the program, and gives its name instead. */
export function perhapsNamed(at: Context, fn: string): string {
  if (!at.choices.chance(0.2)) return fn;
  const name = `named${at.draft.tag()}`;
  return at.having('named', at.shared(name, `const ${name} = ${fn}`));
}

/** Gives a number, and leaves a trace of `values` in `k`. */
const mixed = (values: string): string => `(k = (k * 3 + (${values} | 0)) % 97)`;

/** Statements that read `range`, whose elements match `pattern`, and set `result`. */
function read(at: Context, range: string, pattern: string, expression: () => string): string {
  const { choices } = at;
  const fn = (): string => perhapsNamed(at, `(${pattern}) => ${expression()}`);
  const piped = (...steps: string[]): string => `result = ${at.call('pipe', range, ...steps)};`;
  const terminal = (): string =>
    at.call(choices.pick(['toArray', 'toArray', 'sum', 'last', 'max']));
  const leave = (): string => choices.pick(['', 'if (k > 80) break;', 'if (k % 2) continue;']);
  return choices.weigh(
    [4, () => piped(at.call('map', fn()), terminal())],
    [1, () => piped(at.call('filter', fn()), at.call(choices.pick(['toArray', 'count'])))],
    [1, () => piped(at.call(choices.pick(['forEach', 'sumBy', 'countIf']), fn()))],
    [3, () => `for (let ${pattern} of ${range}) { ${leave()} result.push(${expression()}); }`],
  );
}

/** In these, `@` is the elements. */
const LISTS = [
  '[@]',
  '[@]',
  'Float64Array.of(@)',
  'Float64Array.of(@)',
  'Int8Array.of(@)',
  'resizable([@])',
];

/** Declares an array or typed array, whose length `resize` may change. */
function list(at: Context, name: string): string {
  const { choices } = at;
  const items = [3, 1, 4, 1, 5, 9, 2, 6, 5].slice(0, choices.pick([5, 3, 9, 8, 4, 1, 0]));
  const made = choices.pick(LISTS).replace('@', items.join(', '));
  const isNew = !at.draft.declarations.has(name);
  if (isNew) at.shared(name, `const ${name}${choices.chance(0.5) ? annotation(at) : ''} = ${made}`);
  return choices.chance(0.25) ? `varied(0, ${name})` : name;
}

/** Often changes one of `lists` before it evaluates `code`, plainly or where syntax cannot see it. */
function changing(at: Context, lists: string[], code: string): string {
  const { choices } = at;
  if (!choices.chance(0.6)) return code;
  const name = choices.pick(lists);
  const change = choices.pick([
    `resize(${name}, k % 12)`,
    `k % 3 || resize(${name}, k % 12)`,
    `${name}.pop?.()`,
    `${name}.length < 12 && ${name}.push?.(k)`,
    `${name}[k % 10] = k`,
    `Array.isArray(${name}) && (${name}.length = k % 7)`,
    'k += +sly',
  ]);
  if (change.includes('sly'))
    at.shared('sly', `const sly = { valueOf: () => (resize(${name}, k % 12), 1) }`);
  return `(${change}, ${code})`;
}

function zips(at: Context): string {
  const names = at.choices.pick([
    ['xs', 'ys'],
    ['xs', 'ys'],
    ['xs', 'xs'],
    ['xs', 'ys', 'zs'],
  ]);
  const lists = names.map((name) => list(at, name));
  // Converting this element changes a length, though no callback calls or assigns anything.
  const trap = `xs[1] = { valueOf: () => (resize(${names[1]}, ${at.choices.below(9)}), 2) };`;
  const pattern = names.length > 2 ? '[a, b, c]' : '[a, b]';
  const product = (): string =>
    at.choices.chance(0.3) ? 'a * b' : changing(at, names, mixed('a * 2 + b'));
  return `${at.choices.chance(0.2) ? trap : ''}\n${read(at, at.call('zip', ...lists), pattern, product)}`;
}

/** Where adding 1 again and again differs from adding the count, or from what a `for` would give. */
const STARTS =
  '0 1 -0 -3 -1 0.5 0.1 -1.7 1e-17 2147483646 4294967294 4503599627370494.5 9007199254740989 -9007199254740994 1e21'.split(
    ' ',
  );

/** What a callback may do to its element `@` before it gives its result. */
const MEDDLING = [
  '@++',
  '@ += 0.5',
  '@ = 9',
  'keep(() => @)',
  'keep(() => @++)',
  'end--',
  'start++',
];

function iotas(at: Context): string {
  const { choices } = at;
  const first = choices.pick(STARTS);
  at.shared('start', `let start = ${first}, end = start + ${choices.pick(['4', '3', '2.5', '0'])}`);
  const literalEnd = String(Number(first) + 4);
  const meddled = (name: string, code: string): string =>
    choices.chance(0.4) ? `(${choices.pick(MEDDLING).replace('@', name)}, ${code})` : code;
  const outer = at.call(
    'iota',
    ...choices.pick([
      [first, literalEnd],
      ['start', 'end'],
      ['start', literalEnd],
    ]),
  );
  const inner = (from: string): string => {
    const bounds = [
      `${from}, ${from} + 3`,
      `${from} + 1, ${literalEnd}`,
      `-0, ${from} % 4`,
      `${from}, ${from} - 2, -1`,
      `${first}, ${from}`,
      `${choices.pick(STARTS.slice(0, 9))}, 3`,
    ];
    const chosen = choices.below(bounds.length);
    const range = at.call('iota', bounds[chosen]);
    // One end of these is fixed, and the other may be billions away.
    const mayBeLong = Math.abs(Number(first)) > 9 && (chosen === 1 || chosen === 4);
    return mayBeLong ? at.call('take', range, '5') : range;
  };
  const pairs = (): string =>
    at.call('map', inner('a'), `(b) => ${meddled(choices.pick(['a', 'b']), '[a, b]')}`);
  const triples = (): string =>
    at.call(
      'flatMap',
      inner('a'),
      `(b) => ${meddled('b', at.call('map', inner('b'), '(c) => [a + b, c]'))}`,
    );
  const nested = (make: () => string) => (): string => {
    const fn = `(a) => ${meddled('a', make())}`;
    // An inner chain cannot be given a copy of a variable that changes.
    return at.call('flatMap', outer, markedIf(/\b[ab](\+\+| \+?= )/.test(fn), 'innerView', fn));
  };
  const range = choices.weigh(
    [4, nested(pairs)],
    [2, nested(triples)],
    [1, () => at.call('cartesianProduct', outer, inner('start'))],
    [1, () => at.call('enumerate', outer)],
  );
  return read(at, range, '[a, b]', () =>
    meddled('b', choices.pick(['[a, b]', 'b', 'a * b', mixed('a + b')])),
  );
}

/** What the callback of a `flatMap` gives for the element `x`. */
const SHORT = [
  '[x, x + 1]',
  '[x]',
  '[]',
  'x > 2 ? [x] : []',
  'x % 2 ? [k++, k++, k++] : ys',
  '[k, , x]',
  '[...ys, x]',
  '[[x], k]',
  '[x, risk(1), log(2)]',
  'ys',
  'ys.slice(0, x % 3)',
  "[ys, [x], new Set([x]), 'ab', []][x % 5]",
];

function shortInner(at: Context): string {
  const { choices } = at;
  list(at, 'ys');
  const fn = perhapsNamed(at, `(x) => ${choices.pick(SHORT)}`);
  const flat = at.call('flatMap', list(at, 'xs'), fn);
  const range = choices.chance(0.3) ? at.call(choices.pick(['take', 'drop']), flat, '3') : flat;
  return read(at, range, 'a', () => changing(at, ['xs', 'ys'], mixed('a')));
}

function dropping(at: Context): string {
  const amount = at.choices.pick([
    '1',
    '2',
    '0',
    '4',
    '9',
    '1.5',
    'k',
    'xs.length - 1 >>> 0',
    'Infinity',
  ]);
  const range = at.call('drop', list(at, 'xs'), amount);
  return read(at, range, 'a', () =>
    changing(at, ['xs'], at.choices.pick([mixed('a'), 'a++', '(keep(() => a), a)'])),
  );
}

/** The body of a function. */
export function loops(at: Context): string {
  at.shared('k', 'let k = 1, result = []');
  const body = at.choices.pick([zips, zips, iotas, iotas, shortInner, dropping])(at);
  const lists = ['xs', 'ys', 'zs'].filter((name) => at.draft.declarations.has(name));
  return `${body}\nreturn [result, k, ${lists.join(', ')}];`;
}
