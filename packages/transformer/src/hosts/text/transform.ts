import type { CompilerHost, Node, Program, SourceFile } from 'typescript';
import { type Analysis, analyse } from '../../analyse.js';
import { inlinedHelpers, type Rewrite } from '../../generate/code/rewrite.js';
import type { HelperImport } from '../../helper-import.js';
import { mayImportRuntime, RUNTIME_MODULES } from '../../options.js';
import type { Site } from '../../plan/sites.js';
import type { FileOptions } from '../../recognise/imports.js';
import { type ChainReport, reportOf } from '../../report.js';
import { ts, useCompiler } from '../../syntax/compiler.js';
import typescript from '../shared/own-compiler.cjs';
import { type Fragment, textOf } from './fragments.js';
import { isStackOverflow, parse } from './parse.js';
import { Renderer } from './render.js';
import { type Mappings, mapOf } from './source-map.js';

export interface Transformed {
  code: string;
  /** Makes the source map. */
  map(): Mappings;
  chains: (ChainReport & { /** Renders the code that it became. */ loop(): string | undefined })[];
  /** The first syntax error, because of which the file is unchanged. */
  syntaxError?: { line: number; column: number; message: string };
}

/** A program of one file is enough to tell what its names are bound to. */
export function programOf(file: SourceFile): Program {
  const host: CompilerHost = {
    getSourceFile: (name) => (name === file.fileName ? file : undefined),
    fileExists: (name) => name === file.fileName,
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  };
  const options = {
    noLib: true,
    noResolve: true,
    allowJs: true,
    types: [],
    target: ts.ScriptTarget.ESNext,
  };
  return ts.createProgram([file.fileName], options, host);
}

function importOf({ rewrite }: Analysis, { specifier, isRequired }: HelperImport): string {
  const link = isRequired ? ': ' : ' as ';
  const names = Array.from(rewrite.helpers, (it) => it + link + rewrite.nameOf(it)).join(', ');
  const quoted = JSON.stringify(specifier);
  return isRequired
    ? `const { ${names} } = require(${quoted});`
    : `import { ${names} } from ${quoted};`;
}

/** What goes in front of the statements that load the runtime. */
function additionsOf(analysis: Analysis): Map<Node, string> {
  const { rewrite, imports, helperImport } = analysis;
  const additions = new Map<Node, string>();
  // A compiler drops an import whose names fusion left unused, and with it the module's effects.
  for (const [statement, name] of imports) {
    if (RUNTIME_MODULES.includes(name) || ts.isVariableStatement(statement)) continue;
    additions.set(statement, `import ${JSON.stringify(name)};`);
  }
  if (helperImport && rewrite.helpers.size > 0) {
    const { before } = helperImport;
    additions.set(
      before,
      [importOf(analysis, helperImport), ...[additions.get(before) ?? []].flat()].join(' '),
    );
  }
  return additions;
}

function rendered(file: SourceFile, analysis: Analysis): Fragment[] {
  const { rewrite, imports, helperImport } = analysis;
  const renderer = new Renderer(file, rewrite);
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
    loop: () => loopOf(file, analysis.rewrite, site),
  }));
  if (analysis.rewrite.touched.size === 0) return { ...unchanged(text, fileName), chains };
  const fragments = rendered(file, analysis);
  return { code: textOf(fragments), map: () => mapOf(file, fileName, fragments), chains };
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
