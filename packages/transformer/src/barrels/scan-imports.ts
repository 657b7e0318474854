// Finds imports by pattern. Unlike a lexer it copes with JSX, with `require` and with the markup of
// a component, and an import too many only costs a closer look.
import type { Reference } from '../recognise/imports.js';

export interface ScannedImport extends Reference {
  /** The variable that holds it. */
  name: string;
}

/** The look-behind leaves out the examples in doc comments. */
const IMPORT =
  /\bimport\b(?<!^[ \t]*\* +import)([\w$\s,*]*(?:\{[^{}]*\})?\s*)(from|=\s*require\s*\()\s*['"`]([^'"`\n]+)/gm;
const REQUIRE = /\bconst\b\s*([\w$]+|\{[^{}]*\})\s*(=)\s*require\s*\(\s*['"`]([^'"`\n]+)/g;
const COMMENT = /\/\*.*?\*\/|\/\/[^\n]*/gs;

export function wordsIn(text: string): string[] {
  return text.match(/[\w$\xaa-\uffff]+/g) ?? [];
}

/** Reads `a, * as b`, `a, { b, c as d }` or `{ a, b: c }`. */
function importsOfClause(clause: string, specifier: string, isRequired: boolean): ScannedImport[] {
  const [outside, inside = ''] = clause.replace(COMMENT, '').split('{');
  if (/^\s*type\s+[\w$*{]/.test(clause)) return [];
  const found: ScannedImport[] = [];
  for (const part of outside.split(',')) {
    const name = wordsIn(part).at(-1);
    const isWhole = isRequired || part.includes('*');
    if (name) found.push({ name, specifier, path: isWhole ? [] : ['default'] });
  }
  for (const part of inside.split(',')) {
    const words = wordsIn(part);
    if (words.length === 0 || (words[0] === 'type' && words.length % 2 === 0)) continue;
    found.push({ name: words[words.length - 1], specifier, path: [words[0]] });
  }
  return found;
}

export function scanImports(text: string): ScannedImport[] {
  const required = text.includes('require') ? text.matchAll(REQUIRE) : [];
  return [...text.matchAll(IMPORT), ...required].flatMap(([, clause, link, specifier]) =>
    importsOfClause(clause, specifier, link !== 'from'),
  );
}
