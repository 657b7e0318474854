// Finds the scripts of a component by pattern, where the framework's parser is not installed, or
// refuses a text that a preprocessor has yet to see.
import type { Script } from './component-parsers.js';

/** An attribute's value may hold a `>`, as in `generic="T extends Set<string>"`. */
const ATTRIBUTES = `(?:"[^"]*"|'[^']*'|[^"'>])*`;

/** A script, or something that may hold the text of one that is not the component's. */
const BLOCK = new RegExp(
  [
    '<!--.*?-->',
    String.raw`<svelte:head\b.*?</svelte:head\s*>`,
    String.raw`(<script(?=[\s>])${ATTRIBUTES}(?<!/)>)(.*?)</script\s*>`,
  ].join('|'),
  'gs',
);

const LANGUAGE = /\slang\s*=\s*["']?(\w+)/;
const DATA = /\stype\s*=\s*["']?[\w/+]*json/;

/** With no `lang`, a script is in the given language. */
export function scriptsByPattern(text: string, language?: string): Script[] {
  return [...text.matchAll(BLOCK)].flatMap(({ 1: tag, 2: script, index }) => {
    if (!tag || DATA.test(tag)) return [];
    const start = index + tag.length;
    return { start, end: start + script.length, language: LANGUAGE.exec(tag)?.[1] ?? language };
  });
}

export function frontmatterByPattern(text: string): Script[] {
  const [, fence, code] = /^(\s*---)(.*?\n)---/s.exec(text) ?? [];
  return code ? [{ start: fence.length, end: fence.length + code.length, language: 'ts' }] : [];
}
