// Makes JavaScript of files in three ways: unfused, through fuse(), and through the tsc host.
import { fuse, type Site } from '@rangefuse/transformer';
import plugin from '@rangefuse/transformer/tsc';
import ts from 'typescript';
import type { Host } from '../support/hosts.js';
import { type Dialect, fileNameOf } from './dialect.js';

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

/** All files share one program of tsc, which costs more to start than a small file to compile. */
export function compileAll(dialect: Dialect, sources: readonly string[]): Compiled[] {
  const { optimize, compiler } = dialect;
  const fileName = fileNameOf(dialect);
  const units = sources.map((source, at) => ({
    source,
    ...fuse(source, { fileName, optimize }),
    sourcePath: `/source${at}/${fileName}`,
    fusedPath: `/fused${at}/${fileName}`,
  }));
  const files = new Map(units.map(({ sourcePath, source }) => [sourcePath, source]));
  if (compiler) for (const { fusedPath, code } of units) files.set(fusedPath, code);
  const program = programOver(files, optionsOf(dialect));
  const fusing = plugin(program, { optimize }, { ts, addDiagnostic: refuse });
  return units.map(({ source, sourcePath, code, fusedPath, sites }) => ({
    sites,
    // The reference is emitted first, so that nothing the plugin does to a tree can reach it.
    codes: {
      runtime: compiler ? emitReference(program, sourcePath) : source,
      text: compiler ? emit(program, fusedPath) : code,
      tsc: emit(program, sourcePath, [fusing]),
    },
  }));
}
