// Prints our own diagnostics and status lines as TypeScript 7 prints its own.
import type { CompilerOptions, Diagnostic } from 'typescript';
import ts from '../../../hosts/shared/own-compiler.cjs';
import type { Tsc } from '../tsc-internals.js';

export function isError({ category }: Diagnostic): boolean {
  return category === ts.DiagnosticCategory.Error;
}

/** `options` are those of the command line. */
function isPretty({ pretty }: CompilerOptions): boolean {
  if (typeof pretty === 'boolean') return pretty;
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && Boolean(FORCE_COLOR || process.stdout.isTTY);
}

export function printDiagnostics(diagnostics: Diagnostic[], options: CompilerOptions): void {
  const report = (ts as Tsc).createDiagnosticReporter(ts.sys, isPretty(options));
  for (const diagnostic of diagnostics) report(diagnostic);
}

export function messageOf(category: number, code: number, messageText: string): Diagnostic {
  return { file: undefined, start: undefined, length: undefined, category, code, messageText };
}

/** The code decides whether the screen is cleared, and how the line is spaced. */
export function printStatus(code: number, text: string, options: CompilerOptions): void {
  const report = (ts as Tsc).createWatchStatusReporter(ts.sys, isPretty(options));
  report(messageOf(ts.DiagnosticCategory.Message, code, text), ts.sys.newLine, options);
}
