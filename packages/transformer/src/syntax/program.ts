import type { CompilerHost, Program, SourceFile } from 'typescript';
import { ts } from './compiler.js';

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
