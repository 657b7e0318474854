import type {
  BuilderProgram,
  CompilerOptions,
  DiagnosticReporter,
  Program,
  ReportEmitErrorSummary,
  ReportFileInError,
  SourceFile,
  System,
  WatchStatusReporter,
} from 'typescript';
import type { Compiler } from '../../syntax/compiler.js';

/**
 * The functions that `tsc` is made of. TypeScript 5.9 and 6 export them without declaring them.
 * Calling them, and not imitating them, keeps the output and the exit code the same.
 */
export type Tsc = Compiler & {
  createDiagnosticReporter(system: System, pretty: boolean): DiagnosticReporter;
  createWatchStatusReporter(system: System, pretty: boolean): WatchStatusReporter;
  getErrorSummaryText(
    count: number,
    files: readonly (ReportFileInError | undefined)[],
    newLine: string,
    host: System,
  ): string;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: Program | BuilderProgram,
    report: DiagnosticReporter,
    write: (line: string) => void,
    summarise: ReportEmitErrorSummary | undefined,
  ): number;
  sourceFileMayBeEmitted(file: SourceFile, program: Program): boolean;
};

/** Whether `tsc` would print with colour and context. Version 5.9 ignores `FORCE_COLOR`. */
export function isPretty({ pretty }: CompilerOptions, version?: string): boolean {
  if (typeof pretty === 'boolean') return pretty;
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && Boolean((FORCE_COLOR && version !== '5.9') || process.stdout.isTTY);
}
