// The pages of the manual, and the examples in them and in doc comments.

import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const inCheckout = (name: string): string =>
  fileURLToPath(new URL(`../../${name}`, import.meta.url));

export const PAGES = [
  'README.md',
  ...readdirSync(inCheckout('docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const textOf = (page: string): string => readFileSync(inCheckout(page), 'utf8');

export const ENTRIES = {
  '@rangefuse/runtime': inCheckout('packages/runtime/src/index.ts'),
  '@rangefuse/runtime/async': inCheckout('packages/runtime/src/async/index.ts'),
};

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  noImplicitOverride: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: ['node'],
  typeRoots: [inCheckout('node_modules/@types')],
  paths: Object.fromEntries(Object.entries(ENTRIES).map(([name, file]) => [name, [file]])),
};

const program = ts.createProgram(Object.values(ENTRIES), { ...COMPILER_OPTIONS, types: [] });

/** Each export of an entry point, with the text and the example of its doc comment. */
export function exportsOf(
  entry: keyof typeof ENTRIES,
): { name: string; text: string; code: string }[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(ENTRIES[entry]));
  return checker.getExportsOfModule(module).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const example = symbol.getJsDocTags().find((tag) => tag.name === 'example');
    return {
      name: alias.name,
      text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      code: ts.displayPartsToString(example?.text),
    };
  });
}

/** The blocks of code in one language. */
export function blocksOf(page: string, language: string): string[] {
  return Array.from(
    textOf(page).matchAll(RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')),
    ([, code]) => code,
  );
}
