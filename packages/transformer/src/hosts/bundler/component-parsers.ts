// Finds the scripts of a component with the parser of its framework, as the project has installed
// it. Each function throws if there is none, or if it refuses the text.
import { createRequire } from 'node:module';

/** Where the code of a script lies in its component. */
export interface Script {
  start: number;
  end: number;
  language?: string;
}

/** A parser may drop a byte order mark, and count from after it. */
function withBlankMark(text: string): string {
  return text.replace(/^\uFEFF/, ' ');
}

interface VueBlock {
  loc: { start: { offset: number }; end: { offset: number } };
  lang?: string;
}

interface VueCompiler {
  parse(text: string, options: object): { descriptor: Record<string, VueBlock | null> };
}

export function vueScripts(text: string, path: string): Script[] {
  const vue: VueCompiler = createRequire(path)('vue/compiler-sfc');
  const { script, scriptSetup } = vue.parse(text, { sourceMap: false }).descriptor;
  return [script, scriptSetup].flatMap((block) =>
    block ? { start: block.loc.start.offset, end: block.loc.end.offset, language: block.lang } : [],
  );
}

interface SvelteCompiler {
  parse(text: string): Record<string, { content: Script } | undefined>;
}

export function svelteScripts(text: string, path: string): Script[] {
  const svelte: SvelteCompiler = createRequire(path)('svelte/compiler');
  const { module, instance } = svelte.parse(withBlankMark(text));
  // It reads no JSX, so all that it accepts can be read as TypeScript.
  return [module, instance].flatMap((block) =>
    block ? { start: block.content.start, end: block.content.end, language: 'ts' } : [],
  );
}

interface AstroNode {
  type?: string;
  start: number;
  program?: { end: number };
}

interface AstroCompiler {
  parse(text: string): { ast: AstroNode };
}

function nodesIn(node: AstroNode, type: string): AstroNode[] {
  if (node.type === type) return [node];
  const children = Object.values(node).filter((child) => typeof child === 'object' && child);
  return children.flatMap((child) => nodesIn(child, type));
}

/** The code of each node of a type, from its `opening`, since a program leaves out a first comment. */
function astroCode(text: string, path: string, type: string, opening: string): Script[] {
  const astro = createRequire(path).resolve('astro/package.json');
  const compiler: AstroCompiler = createRequire(astro)('@astrojs/compiler-rs');
  return nodesIn(compiler.parse(withBlankMark(text)).ast, type).flatMap(({ start, program }) => {
    const found = text.indexOf(opening, start);
    if (!program || found < 0 || found >= program.end) return [];
    return { start: found + opening.length, end: program.end, language: 'ts' };
  });
}

/** Astro does not bundle a script that has an attribute. */
export function astroScripts(text: string, path: string): Script[] {
  return astroCode(text, path, 'AstroScript', '<script>');
}

export function astroFrontmatter(text: string, path: string): Script[] {
  return astroCode(text, path, 'AstroFrontmatter', '---');
}
