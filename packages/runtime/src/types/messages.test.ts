import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

/** What the first error must say, and the slips that must say it. */
const CURES: Record<string, string[]> = {
  'no third argument: use the array by its name': [
    'r.pipe(words, r.filter((word, i, all) => all.indexOf(word) === i), r.toArray())',
    'r.pipe(words, r.map((word, i, all) => all.length), r.toArray())',
    'r.find(words, (word, i, all) => all[i + 1] === word)',
    'r.mapValues({ a: 1 }, (value, key, all) => all)',
  ],
  'after a step such as filter there is no random access; use first() or toArray()': [
    'r.pipe(words, r.filter((word) => word.length > 1)).at(0)',
  ],
  'after a step such as filter the size is unknown; use count() or toArray()': [
    'r.pipe(words, r.filter((word) => word.length > 1)).size()',
  ],
  'a view is not an array; end the chain with toArray()': [
    'show(r.pipe(words, r.map((word) => word.trim())))',
    'show(r.filter(words, (word) => word.length > 1))',
    'const short: readonly string[] = r.take(words, 2)',
  ],
  'a promise must be awaited first; for an async iterable, use @rangefuse/runtime/async': [
    'r.pipe(lines, r.map((line) => line.trim()), r.toArray())',
    'r.map(lines, (line) => line.trim())',
    'r.pipe(Promise.resolve(words), r.filter((word) => word.trim()), r.toArray())',
    'r.pipe(pairs, r.entries(), r.toArray())',
    'r.pipe(Promise.resolve({ a: 1 }), r.keys(), r.count())',
    'r.mapObject(Promise.resolve({ a: 1 }), String)',
  ],
  'a promise always counts as true; for an async test, use @rangefuse/runtime/async': [
    'r.pipe(words, r.filter(async (word) => word.length > 1))',
    'r.some(words, async (word) => word.length > 1)',
  ],
  'this would split a string into letters; for a string or an array, use map and then flat()': [
    'r.pipe(words, r.flatMap((word) => (word ? word : [])), r.toArray())',
    'r.flatMap(names, (name) => name)',
    'r.pipe(names, r.flatten(), r.toArray())',
    "r.flattenWith(names, [','])",
  ],
  'a string is no [key, value] pair': [
    'r.values(new Set(words))',
    'r.pipe(words, r.keys())',
    'r.entries(words)',
  ],
  'this would take the key for its optional argument; call it': [
    'r.pipe(words, r.groupBy((word) => word.length), r.mapValues(r.max))',
  ],
};

const COMPOSED = [
  'r.compose(r.filter((n: number) => n > 1), r.map((n) => String(n)))',
  'r.compose(r.map((n: number) => n * 2), r.take(2))',
  'r.compose(r.drop(1), r.take(2))',
];

const HEAD = `import * as r from '../index.js';
  declare const words: string[], names: (string | string[])[];
  declare const lines: AsyncIterable<string>, pairs: AsyncGenerator<[string, number]>;
  declare function show(words: string[]): void;`;
const samples = [...Object.values(CURES).flat(), ...COMPOSED];
const files = samples.map((_, i) =>
  fileURLToPath(new URL(`sample-${i}.ts`, import.meta.url)).replaceAll('\\', '/'),
);
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) =>
  files.includes(name) ? `${HEAD}\n${samples[files.indexOf(name)]}` : ts.sys.readFile(name);
const program = ts.createProgram(files, options, host);
const fileOf = (code: string) =>
  program.getSourceFile(files[samples.indexOf(code)]) as ts.SourceFile;

describe.each(Object.entries(CURES))('"%s"', (cure, slips) => {
  test.each(slips)('is in the first error of %s', (slip) => {
    const [first] = program.getSemanticDiagnostics(fileOf(slip));
    expect(ts.flattenDiagnosticMessageText(first?.messageText, '\n')).toContain(cure);
  });
});

test.each(COMPOSED)('%s hovers as one line', (code) => {
  const file = fileOf(code);
  const { expression } = file.statements.at(-1) as ts.ExpressionStatement;
  const checker = program.getTypeChecker();
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags;
  const flags = NoTruncation | UseAliasDefinedOutsideCurrentScope;
  const hover = checker.typeToString(checker.getTypeAtLocation(expression), undefined, flags);
  expect(program.getSemanticDiagnostics(file)).toEqual([]);
  expect(hover).toContain('=> View<');
  expect(hover.length, hover).toBeLessThanOrEqual(130);
});
