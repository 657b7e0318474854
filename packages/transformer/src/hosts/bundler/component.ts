import type { Source } from '../text/barrels.js';
import { SCRIPT_PATH } from './module-id.js';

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

/** The scripts of a `.vue` or `.svelte` file, each at its own line and column, with blanks between. */
export function scriptsOf(component: string, path: string): Source {
  if (SCRIPT_PATH.test(path)) return { text: component, path };
  let text = '';
  let language = 'js';
  for (const { 1: tag, 2: script, index } of component.matchAll(BLOCK)) {
    if (!tag || DATA.test(tag)) continue;
    const blank = component.slice(text.length, index + tag.length - 1).replace(/[^\r\n]/g, ' ');
    // The semicolon stands for the tag's `>`, and ends the script before.
    text += `${blank};${script}`;
    language = LANGUAGE.exec(tag)?.[1] ?? language;
  }
  return { text, path, parseAs: `${path}.${language}` };
}
