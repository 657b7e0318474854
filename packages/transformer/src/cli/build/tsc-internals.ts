import type {
  CompilerOptions,
  DiagnosticReporter,
  Program,
  SourceFile,
  System,
  WatchStatusReporter,
} from 'typescript';
import type { Compiler } from '../../syntax/compiler.js';

/**
 * Functions that `tsc` is made of. TypeScript 5.9 and 6 export them without declaring them.
 * Calling them, and not imitating them, keeps what the command does the same.
 */
export type Tsc = Compiler & {
  executeCommandLine(system: System, afterBuild: () => void, args: readonly string[]): void;
  isBuildCommand(args: readonly string[]): boolean;
  convertToOptionsWithAbsolutePaths(
    options: object,
    toAbsolute: (path: string) => string,
  ): CompilerOptions;
  createWatchStatusReporter(system: System, pretty: boolean): WatchStatusReporter;
  createDiagnosticReporter(system: System, pretty: boolean): DiagnosticReporter;
  sourceFileMayBeEmitted(file: SourceFile, program: Program): boolean;
  getCommonSourceDirectory(
    options: CompilerOptions,
    sources: () => readonly string[],
    currentDirectory: string,
    canonical: (path: string) => string,
  ): string;
  createGetCanonicalFileName(isCaseSensitive: boolean): (path: string) => string;
  getOutputJSFileNameWorker(
    source: string,
    options: CompilerOptions,
    ignoreCase: boolean,
    commonFolder: () => string,
  ): string;
};
