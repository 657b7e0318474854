// The code of a component as a text of its own, in which each script keeps its line and column.
import { attempt } from '../shared/files.js';
import type { Source } from '../text/barrels.js';
import {
  astroFrontmatter,
  astroScripts,
  type Script,
  svelteScripts,
  vueScripts,
} from './component-parsers.js';
import { frontmatterByPattern, scriptsByPattern } from './component-patterns.js';
import { SCRIPT_PATH } from './module-id.js';

function keepOnly(scripts: Script[], { text: component, path }: Source): Source {
  let text = '';
  for (const { start, end } of scripts.toSorted((a, b) => a.start - b.start)) {
    const blank = component.slice(text.length, start - 1).replace(/[^\r\n]/g, ' ');
    // The semicolon stands for the tag's `>`, and ends the script before.
    text += `${blank};${component.slice(start, end)}`;
  }
  const language = scripts.find((script) => script.language)?.language ?? 'js';
  return { text, path, parseAs: `${path}.${language}` };
}

/** The scripts of a `.vue` or `.svelte` file. A `.svelte.ts` module is all script. */
export function scriptsOf(component: Source): Source {
  const { text, path } = component;
  if (SCRIPT_PATH.test(path)) return component;
  const parse = path.endsWith('.vue') ? vueScripts : svelteScripts;
  return keepOnly(attempt(() => parse(text, path)) ?? scriptsByPattern(text), component);
}

/** The code of an `.astro` file that runs on the server. */
export function frontmatterOf(component: Source): Source {
  const { text, path } = component;
  const scripts = attempt(() => astroFrontmatter(text, path)) ?? frontmatterByPattern(text);
  return keepOnly(scripts, component);
}

/** The code of an `.astro` file that is bundled for the browser. */
export function clientScriptsOf(component: Source): Source {
  const { text, path } = component;
  const scripts = attempt(() => astroScripts(text, path)) ?? scriptsByPattern(text, 'ts');
  return keepOnly(scripts, component);
}
