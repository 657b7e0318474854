import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const correct = ['r.filter((row) => row.id > 1)', 'r.map((row) => row.name)', 'r.take(3)'];
const atFour = (step: string): string[] => ['rows', ...correct, step, 'r.toArray()'];

/** The arguments of a `pipe`, the one that is wrong, and what its error must say. */
const mistakes: [args: string[], wrong: number, says?: string][] = [
  [atFour("r.concat(['a'])"), 4],
  [atFour('r.sortInPlace'), 4],
  [atFour('r.sortInPlace()'), 4],
  [atFour('r.sortInPlace((a, b) => a.length - b.length)'), 4],
  [atFour('r.reverseInPlace'), 4],
  [atFour('r.map((n: number) => n)'), 4],
  [['rows', ...correct, 'r.sum()'], 4],
  [['rows', ...correct, "r.concat(['a'])", 'r.map((name) => name.length)', 'r.sum()'], 4],
  [['maybe', ...correct, 'r.toArray()'], 1, "'undefined' is not assignable"],
  [['rows', ...correct, 'r.max((name) => name.length)'], 4, 'maxBy'],
  [['rows', ...correct, 'r.min((name) => name)'], 4, 'maxBy'],
  [['rows', ...correct, 'r.sort((name: string) => name.length)'], 4, 'maxBy'],
  ...[
    'max(all, (row) => row.id)',
    'min(all, (row) => row.name)',
    'sort(all, (row) => row.id)',
    'sortInPlace(all, (row) => row.id)',
    'sortInPlace(r.begin(all), r.end(all), (row) => row.id)',
    'lowerBound(all, all[0], (row) => row.id)',
    'upperBound(r.begin(all), r.end(all), all[0], (row) => row.id)',
  ].map((call): [string[], number, string] => [['rows', `(all) => r.${call}`], 1, 'maxBy']),
];

const head = `import * as r from '../index.js';
  declare const rows: { id: number; name: string }[], maybe: typeof rows | undefined;`;
const files = mistakes.map((_, i) =>
  fileURLToPath(new URL(`mistake-${i}.ts`, import.meta.url)).replaceAll('\\', '/'),
);
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) => {
  const args = mistakes[files.indexOf(name)]?.[0];
  return args ? `${head} r.pipe(\n${args.join(',\n')});` : ts.sys.readFile(name);
};
const program = ts.createProgram(files, options, host);

test.each(mistakes.map((mistake, i) => [mistake[0].join(', '), i] as const))(
  'pipe(%s) is reported at the step that is wrong, and at no other',
  (_, i) => {
    const [, wrong, says = ''] = mistakes[i];
    const file = program.getSourceFile(files[i]) as ts.SourceFile;
    const errors = program.getSemanticDiagnostics(file);
    const lines = errors.map(({ start = 0 }) => file.getLineAndCharacterOfPosition(start).line);
    expect(new Set(lines)).toEqual(new Set([head.split('\n').length + wrong]));
    expect(ts.formatDiagnostics(errors, host)).toContain(says);
  },
);
