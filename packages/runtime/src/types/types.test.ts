import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import * as r from '../index.js';
import { List, Ring, WritableList } from '../testing/containers.js';
import { omitted, viewsOfRanges } from '../testing/exports.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'rangefuse-types-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function configOf(name: string): ts.ParsedCommandLine {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  return ts.getParsedCommandLineOfConfigFile(join(root, name), {}, host) as ts.ParsedCommandLine;
}

/** Each error, with the line that it is on. */
function errorsOf(program: ts.Program): string[] {
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start ?? 0).line ?? 0;
    const text = ts.flattenDiagnosticMessageText(messageText, '\n');
    return `${file?.fileName}:${line + 1}: ${text}\n${file?.text.split('\n')[line]}`;
  });
}

function write(name: string, lines: string[]): string {
  writeFileSync(join(scratch, name), lines.join('\n'));
  return join(scratch, name);
}

// biome-ignore format: several a line
const ranges = [
  '[[1]]', 'r.asConst([[1]])', 'new Set([[1]])', '[[1]].values()', 'r.repeat([1])', 'r.single([1])',
  'new List([[1]])', 'new WritableList([[1]])', 'new Ring([[1]])', 'r.takeWhile([[1]], Boolean)',
];
// biome-ignore format: several a line
const calls = [
  'all($)', 'ref($)', 'common($)', 'asConst($)', 'map($, (x) => x)', 'filter($, Boolean)',
  'tap($, Boolean)', 'scan($, (t) => t, 0)', 'distinct($)', 'enumerate($)', 'keys($)', 'take($, 1)',
  'takeWhile($, Boolean)', 'drop($, 1)', 'dropWhile($, Boolean)', 'stride($, 2)', 'reverse($)',
  'flatMap($, (x) => x)', 'flatten($)', 'flattenWith($, [0])', 'concat($, [[2]])', 'zip($, [2])',
  'zip($, r.iota(0))', 'concatWith([[2]])($)', 'zipWith([2])($)', 'cartesianProduct($, [2])',
  'chunk($, 2)', 'chunkBy($, Boolean)', 'slide($, 2)', 'adjacent($, 2)', 'pairwise($)',
  'compact($)', 'filterMap($, (x) => x)', 'entries($)', 'mapValues($, (x) => x)',
  'slice($, 1, -1)', 'dropLast($, 1)', 'union($, [[2]])', 'intersection($, [[2]])',
  'difference($, [[2]])', 'split($, [0])', 'transform($, (x) => x)', 'values($)', 'elements($, 0)',
  'takeLast($, 1)', 'owning($)', 'flat($)', 'dedupe($)', 'mergeSorted($, [[2]])', 'cycle($)',
  'intersperse($, 0)', 'splitOn($, [[2]])', 'zipLongest($, [2])', 'zipLongest($, r.iota(0))',
  'counted(r.begin($), 1)', 'subrange(r.begin($), r.end($))',
];

/** These refuse an endless view, except that the type of a product promises less than it can do. */
const finiteOnly = /^(reverse|takeLast|owning|cycle|cartesianProduct)\(/;

test('every view of a range has a call', () => {
  expect(omitted(viewsOfRanges, calls)).toEqual([]);
});

/** For each adaptor on each kind of range, an assertion that its type says what `traits` says. */
function capabilityAssertions(): string[] {
  const names = 'forward bidirectional randomAccess contiguous sized common writable'.split(' ');
  return ranges.flatMap((range) =>
    calls.flatMap((call) => {
      if (range === 'r.repeat([1])' && finiteOnly.test(call)) return [];
      const code = `((xs) => r.${call.replaceAll('$', 'xs')})(${range})`;
      const make = new Function('r', 'List', 'Ring', 'WritableList', `return ${code}`);
      const { traits } = make(r, List, Ring, WritableList);
      const union = names.filter((name) => traits[name]).map((name) => `'${name}'`);
      return `capabilitiesOf(${code}).is<${union.join(' | ') || 'never'}>();`;
    }),
  );
}

test('the tests compile, and the types of views agree with their traits', () => {
  const from = (file: string): string => JSON.stringify(join(root, 'src', file));
  const generated = write('capabilities.mts', [
    `import * as r from ${from('index.js')};`,
    `import { List, Ring, WritableList } from ${from('testing/containers.js')};`,
    `import { capabilitiesOf } from ${from('testing/types.js')};`,
    ...capabilityAssertions(),
  ]);
  const { fileNames, options } = configOf('tsconfig.test.json');
  expect(fileNames.filter((name) => name.endsWith('.test-d.ts'))).not.toEqual([]);
  expect(errorsOf(ts.createProgram([...fileNames, generated], options))).toEqual([]);
});

test('a project with `declaration` can name what the package returns', () => {
  const installed = join(scratch, 'node_modules/@rangefuse/runtime');
  mkdirSync(installed, { recursive: true });
  copyFileSync(join(root, 'package.json'), join(installed, 'package.json'));
  const { fileNames, options } = configOf('tsconfig.json');
  const outDir = join(installed, 'dist/esm');
  ts.createProgram(fileNames, {
    ...options,
    outDir,
    emitDeclarationOnly: true,
    noCheck: true,
  }).emit();

  const user = write('user.mts', [
    "import * as r from '@rangefuse/runtime';",
    'export const views = (xs: number[][]) => ({',
    ...calls.map((call, i) => `  view${i}: r.${call.replaceAll('$', 'xs')},`),
    '});',
    'export const generic = <R extends Iterable<number[]>>(xs: R) => ({',
    ...calls.slice(0, -2).map((call, i) => `  view${i}: r.${call.replaceAll('$', 'xs')},`),
    '});',
    'export const steps = { a: r.map(String), b: r.filter(Boolean), c: r.take(1), d: r.reverse() };',
    'export const more = { a: r.adjacent(3), b: r.zipWith([1]), c: r.to(Set), d: r.find(Boolean) };',
    'export const aliases = { a: r.toArray, b: r.to, c: r.fill, d: r.compose(r.drop(1), r.take(1)) };',
    "export const cursors = { a: r.begin([1]), b: r.end('a'), c: r.all([1]).traits };",
    'export const keyed = { a: r.sortBy(Number), b: r.mapValues(String), c: r.max(Math.max), d: r.keys() };',
    'export const guards = { a: r.filter(Array.isArray), b: r.partition(Array.isArray), c: r.tap(String) };',
    'export const rest = { a: r.pipe, b: r.filter, c: r.entries(), d: r.sumBy(Number), e: r.flatMap(String) };',
    'export const matching = { a: r.equal([1]), b: r.compareTo([1]), c: r.mergeSorted([1]), d: r.minmax() };',
    'export const runs = { a: r.dedupe(String), b: r.cycle(), c: r.equalRange([1], 1), d: r.splitOn([1]) };',
    'export const piped = <R,>(value: R) => r.pipe(value, (x) => [x], r.distinct);',
    'export const own = r.adaptor((range: number[], n: number) => r.take(range, n));',
  ]);
  const userOptions = {
    ...options,
    rootDir: scratch,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  };
  expect(errorsOf(ts.createProgram([user], userOptions))).toEqual([]);
});
