import { fuse } from '@rangefuse/transformer';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { stride } from '../packages/transformer/src/lowering/index.js';
import { compile, emit, HOSTS, IMPORT_ALL, load } from './support/hosts.js';

const program = (expression) =>
  `${IMPORT_ALL}\nconst xs = new Set([1]);\nexport const result = ${expression};`;
const nest = (depth, innermost, wrap) => Array.from({ length: depth }).reduce(wrap, innermost);
const steps = (step) => (n) => `pipe(xs, ${`${step}, `.repeat(n)}sum())`;

const SHAPES = {
  maps: steps('map((x) => x)'),
  filters: steps('filter((x) => x > 0)'),
  takes: steps('take(xs.size)'),
  reversals: steps('reverse(), filter((x) => x)'),
  flatMaps: steps('flatMap(() => xs)'),
  concatenations: steps('concatWith([])'),
  windows: steps('slide(xs.size), flatten()'),
  'chains in flatMap': (n) => `sum(${nest(n, 'xs', (inner) => `flatMap(xs, (x) => ${inner})`)})`,
  'chains in zip': (n) => `sum(${nest(n, 'xs', (inner) => `values(zip(xs, ${inner}))`)})`,
  'sites in callbacks': (n) => nest(n, '1', (inner) => `sum(map(xs, (x) => ${inner}))`),
  'reduce in reduce': (n) => nest(n, '1', (inner) => `reduce(xs, (a, b) => ${inner})`),
};

describe.each(Object.entries(SHAPES))('%s', (_name, shape) => {
  test('grow the output linearly', () => {
    const [small, large] = [30, 45].map((n) => {
      const { code, sites } = fuse(program(shape(n)));
      expect(new Set(sites.map(({ status }) => status))).toEqual(new Set(['fused']));
      return code.replace(/\s+|\d+/g, '').length;
    });
    expect(large / 45).toBeLessThan(1.05 * (small / 30));
  });

  test('give the same result at any length, on the runtime if a limit is passed', () => {
    const source = program(shape(shape(2).startsWith('pipe') ? 260 : 210));
    const left = fuse(source).sites.filter(({ status }) => status === 'runtime');
    expect(left.slice(0, 1).filter(({ reason }) => !/more than \d+/.test(reason))).toEqual([]);
    for (const host of HOSTS) expect(load(compile(host, source)).result).toBe(1);
  });
});

test('a chain of the greatest length is fused', () => {
  const source = program(SHAPES.filters(255));
  expect(fuse(source).sites).toMatchObject([{ status: 'fused' }]);
  for (const host of HOSTS) expect(load(compile(host, source)).result).toBe(1);
});

test('constants that double each other are refused, not expanded', () => {
  const doubles = Array.from({ length: 60 }, (_, i) => `const s${i + 1} = compose(s${i}, s${i});`);
  const source = `${IMPORT_ALL} const s0 = drop(0); ${doubles.join('')} pipe([], s60, sum());`;
  expect(fuse(source).sites).toMatchObject([
    { status: 'runtime', reason: expect.stringMatching(/operators/) },
  ]);
});

test('the other steps of a file do not count towards the limit of a chain', () => {
  const steps = Array.from(
    { length: 600 },
    (_, at) => `const s${at} = compose(drop(${at}), take(1));`,
  );
  const { sites } = fuse(
    `${IMPORT_ALL}${steps.join('\n')} export function f(xs) { return pipe(xs, s0, sum()); }`,
  );
  expect(sites.map(({ status }) => status)).toEqual(['fused']);
});

test('constants that define each other end', () => {
  const source = `${IMPORT_ALL} const a = compose(b), b = compose(a); pipe([], a, sum());`;
  expect(fuse(source).sites).toMatchObject([{ status: 'partial' }]);
});

test('a chain at the bottom of a very long expression is left alone', () => {
  const source = program(`sum(xs)${' + 1'.repeat(20_000)}`);
  expect(fuse(source)).toMatchObject({
    code: source,
    sites: [{ reason: expect.stringMatching(/levels deep/) }],
  });
});

test('a file that is too deep to parse comes back unchanged', () => {
  const source = program(nest(20_000, 'xs', (inner) => `all(${inner})`));
  expect(fuse(source).code).toBe(source);
  expect(fuse(program('sum(xs)')).sites).toMatchObject([{ status: 'fused' }]);
});

test('a file with a syntax error comes back unchanged', () => {
  const source = `${program('sum(xs)')}\nconst broken = ;`;
  expect(fuse(source)).toMatchObject({ code: source, sites: [] });
  expect(compile('tsc', source)).toBe(compile('runtime', source));
});

describe('a fault inside the transformer', () => {
  afterEach(() => vi.restoreAllMocks());
  const source = program('[\n  sum(stride(xs, 2)),\n  sum(xs)]');
  const plant = () =>
    vi.spyOn(stride, 'apply').mockImplementation(() => {
      throw new Error('planted');
    });

  test('leaves that chain alone, and fuse() warns with its file and line', () => {
    plant();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { code, sites } = fuse(source, { fileName: 'a.ts' });
    expect(sites.map(({ status }) => status)).toEqual(['runtime', 'fused']);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^a\.ts:4:3: .*planted/)]]);
    expect(load(emit(code).code).result).toEqual([1, 1]);
  });

  test('is a warning of the compiler', () => {
    plant();
    const { code, diagnostics } = emit(source, { config: {} });
    expect(diagnostics).toMatchObject([{ category: 0, start: source.indexOf('sum(stride') }]);
    expect(load(code).result).toEqual([1, 1]);
  });
});

test('steps that double at each level are refused without being unfolded', () => {
  const levels = Array.from(
    { length: 60 },
    (_, n) => `const s${n + 1} = (r) => pipe(r, s${n}, s${n});`,
  );
  const definitions = ['const s0 = (r) => map(r, (x) => x + 1);', ...levels].join('\n');
  const { sites } = fuse(
    `${IMPORT_ALL}\n${definitions}\nexport const run = (xs) => pipe(xs, s60, sum());`,
  );
  expect(sites.at(-1).reason).toMatch(/more than \d+ operators/);
});

test('nested concat makes one loop over all its ranges', () => {
  const sizeAt = (depth) =>
    fuse(program(`sum(${nest(depth, 'xs', (inner) => `concat(xs, ${inner})`)})`)).code.length;
  expect(sizeAt(60) - sizeAt(12)).toBeLessThan(48 * 100);
});
