// Finds by pattern what a module exports again. A lexer would take longer to start than a small build
// has to spare, and an export too many, such as one in a comment, only costs a closer look.
import { wordsIn } from './scan-imports.js';

/** `export { local as name }`, perhaps from a module. `export * as name` has no `local`. */
export interface ListedExport {
  name: string;
  local?: string;
  specifier?: string;
}

export interface ScannedExports {
  listed: ListedExport[];
  /** The modules of each `export *`. */
  stars: string[];
  /** The names of its functions and classes. */
  declared: Set<string>;
  /** The names of its variables, whose value may be an import, and `default`. */
  values: Set<string>;
  /** It has a variable of a name that `values` lacks, as in `export const { a } = b`. */
  hasPattern: boolean;
}

const COMMENT = String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/|//[^\n]*\n`;
const COMMENTS = new RegExp(COMMENT, 'g');
const GAP = String.raw`(?:\s|${COMMENT})*`;
const FROM = String.raw`${GAP}from${GAP}['"]([^'"\n]+)`;
const STAR = String.raw`\*${GAP}(?:as\b${GAP}([\w$]+))?${FROM}`;
const LIST = String.raw`\{((?:[^{}/]|${COMMENT})*)\}(?:${FROM})?`;
const DECLARATION = String.raw`(?:async\s+)?(function|class|const|let|var|default)\b[\s*]*([\w$]*)`;
const EXPORT = new RegExp(String.raw`\bexport\b${GAP}(?:${STAR}|${LIST}|${DECLARATION})`, 'g');
/** What looks like `b` in `export const a = 1, b = 2`. */
const FURTHER_VARIABLE = /,\s*([\w$]+)\s*(?::[^=,;{}()\n]*)?=(?![=>])/g;

function exportsOfList(list: string, specifier: string | undefined): ListedExport[] {
  return list
    .replace(COMMENTS, '')
    .split(',')
    .map(wordsIn)
    .filter((words) => words.length % 2 === 1)
    .map((words) => ({ name: words[words.length - 1], local: words[0], specifier }));
}

function addDeclaration(found: ScannedExports, keyword: string, name: string): void {
  if (keyword === 'function' || keyword === 'class') found.declared.add(name);
  else if (keyword === 'default') found.values.add(keyword);
  else if (name) found.values.add(name);
  else found.hasPattern = true;
}

export function scanExports(text: string): ScannedExports {
  const found: ScannedExports = {
    listed: [],
    stars: [],
    declared: new Set(),
    values: new Set(),
    hasPattern: false,
  };
  for (const [, alias, starred, list, from, keyword, name] of text.matchAll(EXPORT)) {
    if (keyword) addDeclaration(found, keyword, name);
    else if (list !== undefined) for (const it of exportsOfList(list, from)) found.listed.push(it);
    else if (alias) found.listed.push({ name: alias, specifier: starred });
    else found.stars.push(starred);
  }
  if (found.values.size === 0) return found;
  for (const [, name] of text.matchAll(FURTHER_VARIABLE)) found.values.add(name);
  return found;
}
