import type { Node, SourceFile } from 'typescript';
import type { AddedImport } from '../../added-imports.js';
import { type Analysis, analyse } from '../../analyse.js';
import { inlinedHelpers, type Rewrite } from '../../generate/code/rewrite.js';
import type { HelperImport } from '../../helper-import.js';
import { mayImportRuntime, RUNTIME_MODULES } from '../../options.js';
import type { Site } from '../../plan/site.js';
import type { FileOptions } from '../../recognise/imports.js';
import { type ChainReport, reportOf } from '../../report.js';
import { ts, useCompiler } from '../../syntax/compiler.js';
import { programOf } from '../../syntax/program.js';
import typescript from '../shared/own-compiler.cjs';
import { type Fragment, textOf } from './fragments.js';
import { isStackOverflow, parse } from './parse.js';
import { Renderer } from './render.js';
import { type Mappings, mapOf } from './source-map.js';

export interface Transformed {
  code: string;
  /**
   * Makes the source map. The code of an imported definition maps to the chain that uses it, unless
   * `sourceOf` names its file, which it is given relative to this one.
   */
  map(sourceOf?: (file: string) => string): Mappings;
  chains: (ChainReport & { /** Renders the code that it became. */ loop(): string | undefined })[];
  /** The first syntax error, because of which the file is unchanged. */
  syntaxError?: { line: number; column: number; message: string };
}

function importOf({ rewrite }: Analysis, { specifier, isRequired }: HelperImport): string {
  const link = isRequired ? ': ' : ' as ';
  const names = Array.from(rewrite.helpers, (it) => it + link + rewrite.nameOf(it)).join(', ');
  const quoted = JSON.stringify(specifier);
  return isRequired
    ? `const { ${names} } = require(${quoted});`
    : `import { ${names} } from ${quoted};`;
}

function addedImportOf({ names, specifier }: AddedImport): string {
  const spelled = (name: string): string => (/^[\w$]+$/.test(name) ? name : JSON.stringify(name));
  const list = Array.from(names, ([local, name]) => `${spelled(name)} as ${local}`).join(', ');
  return `import { ${list} } from ${JSON.stringify(specifier)};`;
}

/** What goes in front of the statements that load the runtime or a marked definition. */
function additionsOf(analysis: Analysis): Map<Node, string> {
  const { rewrite, imports, helperImport, addedImports } = analysis;
  const additions = new Map<Node, string>();
  const add = (statement: Node, code: string): void => {
    const earlier = additions.get(statement);
    additions.set(statement, earlier ? `${earlier} ${code}` : code);
  };
  if (helperImport && rewrite.helpers.size > 0)
    add(helperImport.before, importOf(analysis, helperImport));
  // A compiler drops an import whose names fusion left unused, and with it the module's effects.
  for (const [statement, name] of imports) {
    if (RUNTIME_MODULES.includes(name) || ts.isVariableStatement(statement)) continue;
    add(statement, `import ${JSON.stringify(name)};`);
  }
  for (const added of addedImports) add(added.after, addedImportOf(added));
  return additions;
}

/** The file, with the text of its annex after its own. A node needs no more of it to find its start. */
function joined(file: SourceFile, { annex }: Analysis): SourceFile {
  if (!annex) return file;
  return Object.create(file, { text: { value: file.text + annex.file.text.slice(annex.start) } });
}

function rendered(file: SourceFile, analysis: Analysis): Fragment[] {
  const { rewrite, imports, helperImport } = analysis;
  const renderer = new Renderer(joined(file, analysis), rewrite);
  renderer.whole(additionsOf(analysis));
  if (!helperImport && rewrite.helpers.size > 0) {
    // In a stack trace, a helper stands at the import of the runtime.
    const [loader] = imports.keys();
    renderer.out.generate(`\n${inlinedHelpers(rewrite)}\n`, loader.getStart(file));
  }
  return renderer.out.list.filter(({ text }) => text !== '');
}

function loopOf(file: SourceFile, rewrite: Rewrite, { fusion }: Site): string | undefined {
  if (!fusion) return undefined;
  const node: Node = fusion.anchor ?? fusion.consumer.node;
  const renderer = new Renderer(file, rewrite);
  renderer.node(node, ts.isStatement(node) ? 'list' : 'arrow', undefined, '');
  return textOf(renderer.out.list);
}

function unchanged(text: string, fileName: string): Transformed {
  const whole = [{ text, offset: 0, generated: false }];
  const map = (): Mappings => mapOf(ts.createSourceMapSource(fileName, text), fileName, whole);
  return { code: text, map, chains: [] };
}

function transform(text: string, fileName: string, options: FileOptions): Transformed {
  const file = parse(text, fileName.replace(/\.d(?=\.\w+$)/, ''));
  const program = programOf(file);
  const [error] = program.getSyntacticDiagnostics(file);
  if (error) {
    const { line, character } = file.getLineAndCharacterOfPosition(error.start);
    const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
    const syntaxError = { line: line + 1, column: character + 1, message };
    return { ...unchanged(text, fileName), syntaxError };
  }
  const analysis = analyse(file, () => program.getTypeChecker(), options);
  if (!analysis) return unchanged(text, fileName);
  const chains = analysis.sites.map((site) => ({
    ...reportOf(file, site, options.strict ?? false),
    loop: () => loopOf(joined(file, analysis), analysis.rewrite, site),
  }));
  if (analysis.rewrite.touched.size === 0) return { ...unchanged(text, fileName), chains };
  const fragments = rendered(file, analysis);
  const { annex } = analysis;
  const map: Transformed['map'] = (sourceOf) =>
    mapOf(file, fileName, fragments, annex && { annex, sourceOf });
  return { code: textOf(fragments), map, chains };
}

/** Fuses the text of a file. It is the one entry for every host that is handed text. */
export function transformText(text: string, fileName: string, options: FileOptions): Transformed {
  useCompiler(typescript);
  if (!mayImportRuntime(text, options)) return unchanged(text, fileName);
  try {
    return transform(text, fileName, options);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // The compiler's parser and binder clear their state only when they finish a file.
    programOf(parse('', fileName)).getTypeChecker();
    const message = 'The code is nested too deeply for the compiler to read.';
    return { ...unchanged(text, fileName), syntaxError: { line: 1, column: 1, message } };
  }
}
