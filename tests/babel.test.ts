// The Babel plugin, as it was last built, under Babel 7. tests/hosts/full/babel.test.ts has the rest.
import { readFileSync } from 'node:fs';
import { parseSync, transformFromAstSync, transformSync } from '@babel/core';
import react from '@babel/preset-react';
import typescript from '@babel/preset-typescript';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import rangefuse from '@rangefuse/transformer/babel';
import reactCompiler from 'babel-plugin-react-compiler';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { emit, load, NO_RUNTIME } from './support/hosts.js';
import { positionsOf } from './support/positions.js';

const IMPORT = "import { filter, flatMap, map, pipe, sum } from '@rangefuse/runtime';\n";
const TOTAL = `${IMPORT}export const total = pipe([1, 2], map((x) => x * 2), sum());\n`;
const ALONE = { configFile: false, babelrc: false };

function compile(source, filename, options = {}) {
  const presets = /\.tsx?$/.test(filename) ? [typescript] : [];
  return transformSync(source, { ...ALONE, filename, presets, plugins: [rangefuse], ...options });
}

const exportsOf = (code, library = NO_RUNTIME) => load(emit(code).code, library);
const warnings = () => vi.spyOn(console, 'warn').mockImplementation(() => {}).mock.calls;

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each(['filter-map-sum', 'for-of', 'index-arithmetic', 'zip-flat-map'])(
  'the fixture %s keeps its result',
  (name) => {
    const source = readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), 'utf8');
    const { code } = compile(source, 'input.ts');
    expect(code).not.toContain('pipe(');
    const { actual, expected } = load(emit(code).code);
    expect(actual).toEqual(expected);
  },
);

test('the TypeScript preset drops the import that fusion left unused', () => {
  const { code } = compile(TOTAL, 'input.ts');
  expect(code).not.toContain('@rangefuse/runtime');
  expect(exportsOf(code).total).toBe(6);
});

test.each([
  ['with no name', undefined, [], '1'],
  ['that Babel reads as TypeScript', 'a.js', ['typescript'], '<number>1'],
  ['that Babel reads as TSX', 'a.vue', ['typescript', 'jsx'], '<b>{1 as number}</b>'],
])('fuses a file %s', (_, filename, plugins, value) => {
  const source = `${TOTAL}const value = ${value};`;
  expect(compile(source, filename, { parserOpts: { plugins } }).code).not.toContain('pipe(');
});

test('keeps a hashbang, directives and comments', () => {
  const head = "#!/usr/bin/env node\n/** @jsxRuntime classic */\n'use client';\n";
  const { code } = compile(`${head}${TOTAL}<b />;`, 'a.jsx', { presets: [react] });
  expect(code).toContain(head);
  expect(code).toContain('React.createElement');
  expect(code).not.toContain('pipe(');
});

test('a tool that only parses gets the chain', () => {
  const tree = parseSync(TOTAL, { ...ALONE, plugins: [rangefuse] });
  expect(tree.program.body[1].declaration.declarations[0].init.callee.name).toBe('pipe');
});

describe('a tree that is handed over', () => {
  const transform = (tree) => transformFromAstSync(tree, TOTAL, { ...ALONE, plugins: [rangefuse] });

  test('is fused', () => {
    expect(exportsOf(transform(parseSync(TOTAL, ALONE)).code).total).toBe(6);
  });

  test('is kept if it is not that of the text', () => {
    const warned = warnings();
    const { code } = transform(parseSync(TOTAL.replace('* 2', '* 3'), ALONE));
    expect(load(emit(code).code).total).toBe(9);
    expect(warned).toEqual([[expect.stringContaining('another tool has changed its syntax tree')]]);
  });
});

describe('positions', () => {
  const SOURCE = `\uFEFF${IMPORT}const größe = markBefore('\u2028');
export const total = (rows: Row[]) => pipe(
  markSource(rows),
  filter((row) => markTest(row)),
  flatMap((row) => map(row.cells, (cell) => {
    if (cell) return markEarly(cell);
    return   markLate(cell);
  })),
  sum(),
) + markAfter();
for (const row of map(größe, (x) => x)) markBody(row);
`;
  // For Babel's parser, the separator in the string ends a line. For its printer, it does not.
  const lines = SOURCE.replace('\u2028', '\n');

  test.each(['\n', '\r\n'])("every copy of the user's code maps to its place: %j", (newline) => {
    const source = SOURCE.replaceAll('\n', newline);
    const { code, map } = compile(source, 'input.ts', { sourceMaps: true });
    expect(code).not.toContain('pipe(');
    expect(map.sourcesContent).toEqual([source]);
    const traced = new TraceMap(map);
    for (const word of SOURCE.match(/mark\w+/g)) {
      const [original] = positionsOf(lines, word);
      const copies = positionsOf(code, word);
      const places = copies.map((copy) => originalPositionFor(traced, copy));
      expect(places.length).toBeGreaterThan(0);
      for (const place of places) expect(place, word).toMatchObject(original);
    }
  });

  test("a later plugin reads the user's text for a node", () => {
    const texts = new Set();
    const visitor = {
      CallExpression(path) {
        if (path.node.callee.name?.startsWith('mark')) texts.add(path.getSource());
      },
      VariableDeclarator(path) {
        if (path.node.id.name === 'total') texts.add(path.get('init').getSource());
      },
    };
    compile(SOURCE, 'input.ts', { plugins: [{ visitor }, rangefuse] });
    const written = [
      ...SOURCE.match(/mark\w+\([^)]*\)/g),
      /\(rows:.*markAfter\(\)/s.exec(SOURCE)[0],
    ];
    expect(texts).toEqual(new Set(written));
  });

  test('the map of an earlier tool is followed, and its comment is not repeated', () => {
    const earlier = compile(`\n\n\n${TOTAL}`, 'first.js', { plugins: [], sourceMaps: 'inline' });
    const { code, map } = compile(earlier.code, 'second.js', { sourceMaps: true });
    expect(code).not.toMatch(/sourceMappingURL|pipe\(/);
    const [copy] = positionsOf(code, 'x \\* 2');
    const [original] = positionsOf(`\n\n\n${TOTAL}`, 'x \\* 2');
    expect(originalPositionFor(new TraceMap(map), copy)).toMatchObject(original);
  });
});

describe('React', () => {
  const COMPONENT = `${IMPORT}export function Total({ rows }: { rows: number[] }) {
    const total = pipe(rows, filter((x) => x > 0), map((x) => x * 2), sum());
    return <b>{total}</b>;
  }`;

  test('records the line on which an element was written', () => {
    const presets = [typescript, [react, { runtime: 'automatic', development: true }]];
    const { code } = compile(COMPONENT, 'a.tsx', { presets });
    expect(code).not.toContain('pipe(');
    expect(code).toMatch(/lineNumber: 4,\s+columnNumber: 12/);
  });

  test.each([
    ['before', [reactCompiler, rangefuse]],
    ['after', [rangefuse, reactCompiler]],
  ])('React Compiler, listed %s, memoises the loop', (_, plugins) => {
    const presets = [typescript, [react, { runtime: 'automatic' }]];
    const { code } = compile(COMPONENT, 'a.tsx', { presets, plugins });
    let cache: unknown[] | undefined;
    const c = (size) => (cache ??= Array(size).fill(Symbol.for('react.memo_cache_sentinel')));
    const { Total } = exportsOf(code, { ...NO_RUNTIME, c, jsx: (_, props) => props });
    const rows = [1, -1, 2];
    expect(Total({ rows })).toEqual({ children: 6 });
    expect(Total({ rows })).toBe(Total({ rows }));
    expect(Total({ rows: [5] })).toEqual({ children: 10 });
  });
});

describe('Flow', () => {
  const flow = { parserOpts: { plugins: [['flow', { all: true }]] } };

  test.each([
    ['const name: ?string = null;', 'it could not be parsed'],
    ['const made = make<string>(1);', 'it has Flow types'],
  ])('a file with %s is left alone, with a warning if it imports rangefuse', (line, because) => {
    const warned = warnings();
    compile(`import { sum } from './own.js';\n${line}`, 'a.js', flow);
    expect(warned).toEqual([]);

    const source = TOTAL + line;
    const plain = compile(source, 'a.js', { ...flow, plugins: [] });
    expect(compile(source, 'a.js', flow).code).toBe(plain.code);
    expect(warned).toEqual([[expect.stringMatching(`a.js:\\d+:\\d+: .*because ${because}`)]]);
  });
});

describe('options', () => {
  const OPAQUE = `${IMPORT}export const run = (step) => pipe([1], step, sum());`;
  const withOptions = (source, options) =>
    compile(source, 'a.js', { plugins: [[rangefuse, options]] });

  test('strict throws, with the place and the reason', () => {
    expect(() => withOptions(OPAQUE, { strict: true })).toThrow(/a\.js:2:30: .*the step step/);
  });

  test('modules names a barrel that cannot be read', () => {
    const source = TOTAL.replace('@rangefuse/runtime', 'virtual:ranges');
    expect(withOptions(source, {}).code).toContain('pipe(');
    expect(withOptions(source, { modules: ['virtual:ranges'] }).code).not.toContain('pipe(');
  });

  test('an unknown one is refused', () => {
    expect(() => withOptions('', { strcit: true })).toThrow('unknown option "strcit"');
  });

  test('nothing is fused while Node measures coverage, but strict holds', () => {
    vi.stubEnv('NODE_V8_COVERAGE', 'coverage');
    expect(withOptions(TOTAL, {}).code).toContain('pipe(');
    expect(() => withOptions(OPAQUE, { strict: true })).toThrow('not wholly fused');
  });
});
