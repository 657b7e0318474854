// Makes JavaScript of files in three ways: unfused, through fuse(), and through the tsc host.
import { fuse, type Site } from '@rangefuse/transformer';
import plugin from '@rangefuse/transformer/tsc';
import ts from 'typescript';
import type { Host } from '../support/hosts.js';
import { type Dialect, fileNameOf, settingsOf } from './dialect.js';

export interface Compiled {
  sites: Site[];
  codes: Record<Host, string>;
}

function optionsOf({ imports, compiler }: Dialect): ts.CompilerOptions {
  const { target = 'ESNext', module = 'Preserve', isolatedModules = true } = compiler ?? {};
  return {
    target: ts.ScriptTarget[target],
    module: ts.ModuleKind[module],
    isolatedModules,
    preserveConstEnums: true,
    removeComments: compiler?.removeComments ?? true,
    verbatimModuleSyntax: isolatedModules && module === 'Preserve',
    alwaysStrict: imports !== 'require',
    rewriteRelativeImportExtensions: compiler !== undefined,
    allowJs: true,
    noCheck: true,
    noLib: true,
    noResolve: true,
    types: [],
    outDir: '/out',
  };
}

function programOver(files: Map<string, string>, options: ts.CompilerOptions): ts.Program {
  return ts.createProgram([...files.keys()], options, {
    getSourceFile: (name, how) =>
      files.has(name) ? ts.createSourceFile(name, files.get(name), how) : undefined,
    fileExists: (name) => files.has(name),
    readFile: () => undefined,
    writeFile: () => undefined,
    getDefaultLibFileName: () => 'lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  });
}

function emit(program: ts.Program, path: string, before = []): string {
  let code = '';
  const write = (_name: string, text: string): void => {
    code = text;
  };
  program.emit(program.getSourceFile(path), write, undefined, false, { before });
  return code;
}

/** Plain tsc crashes on a few valid programs, such as one with a private field in a loop's head. */
export class NoReference extends Error {}

function emitReference(program: ts.Program, path: string): string {
  try {
    return emit(program, path);
  } catch (error) {
    throw error.message.startsWith('Debug Failure') ? new NoReference(error.message) : error;
  }
}

function refuse({ messageText }: ts.Diagnostic): never {
  throw new Error(String(messageText));
}

/**
 * Compiles what `fuse` gave as the tool after a text host does, which looks at no types. To find
 * const enums, tsc would otherwise infer the type of each object whose property a loop reads.
 */
function stripAll(files: Map<string, string>, options: ts.CompilerOptions): string[] {
  const program = programOver(files, { ...options, isolatedModules: true });
  return [...files.keys()].map((path) => emit(program, path));
}

/** All files share one program of tsc, which costs more to start than a small file to compile. */
export function compileAll(dialect: Dialect, sources: readonly string[]): Compiled[] {
  const { compiler } = dialect;
  const settings = settingsOf(dialect);
  const fileName = fileNameOf(dialect);
  const paths = sources.map((_, at) => `/file${at}/${fileName}`);
  const filesOf = (texts: readonly string[]) => new Map(paths.map((path, at) => [path, texts[at]]));
  const options = optionsOf(dialect);
  const program = programOver(filesOf(sources), options);
  // The reference comes first: nothing that the plugin does to a tree can reach it, and nothing is
  // fused in vain if there is none.
  const references = compiler ? paths.map((path) => emitReference(program, path)) : sources;
  const fused = sources.map((source) => fuse(source, { fileName, ...settings }));
  const texts = fused.map(({ code }) => code);
  const stripped = compiler ? stripAll(filesOf(texts), options) : texts;
  const fusing = plugin(program, settings, { ts, addDiagnostic: refuse });
  return paths.map((path, at) => ({
    sites: fused[at].sites,
    codes: { runtime: references[at], text: stripped[at], tsc: emit(program, path, [fusing]) },
  }));
}
