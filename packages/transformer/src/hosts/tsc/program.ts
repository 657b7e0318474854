// Fusion over a program of TypeScript 5.9 or 6, for the ts-patch plugin and `rangefuse build`.
// Nothing here loads our own copy of TypeScript: the host passes the one that made the program.

import type { Diagnostic, Program, SourceFile, TransformerFactory } from 'typescript';
import { type Analysis, analyse } from '../../analyse.js';
import { mayImportRuntime, type Settings } from '../../options.js';
import { reasons } from '../../reasons.js';
import type { FileOptions } from '../../recognise/imports.js';
import { reportOf } from '../../report.js';
import { type Compiler, useCompiler } from '../../syntax/compiler.js';
import { withAnnexAdopted } from './adopt.js';
import { helperSourceOf } from './helper-source.js';
import { ProgramBarrels } from './program-barrels.js';
import { Splicer } from './splice.js';

/** The codes of our diagnostics, which are clear of TypeScript's own. */
export const DIAGNOSTIC_CODES = { chain: 90001, usage: 90002 } as const;

/** Marks a program of `rangefuse build`, in which a patched compiler would run the plugin as well. */
export const FUSED_BY_COMMAND = Symbol.for('rangefuse.fusedByCommand');

export class ProgramFuser {
  readonly barrels: ProgramBarrels;

  constructor(
    private readonly ts: Compiler,
    private readonly program: Program,
    private readonly options: Settings,
    /** The host emits a file again when a definition that it imports has changed. */
    inlines = true,
  ) {
    const { AMD, UMD, System } = ts.ModuleKind;
    const { module } = program.getCompilerOptions();
    // In these formats an import cannot be added.
    const isWrapped = module === AMD || module === UMD || module === System;
    this.barrels = ProgramBarrels.of(
      ts,
      program,
      options.modules,
      inlines && !isWrapped ? 'lean' : 'never',
    );
  }

  /** It must run before the compiler's own transformers. */
  transformer(report: (diagnostic: Diagnostic) => void): TransformerFactory<SourceFile> {
    return (context) => (file) => {
      const analysis = this.analyse(file);
      if (!analysis) return file;
      for (const diagnostic of this.diagnosticsOf(file, analysis)) report(diagnostic);
      const splicer = new Splicer(context, analysis.rewrite, helperSourceOf(context, analysis));
      return withAnnexAdopted(context, this.program, splicer.file(file), analysis);
    };
  }

  /** What `strict` finds in a file, without emitting it. */
  errorsIn(file: SourceFile): Diagnostic[] {
    const analysis = this.options.strict ? this.analyse(file) : undefined;
    const diagnostics = analysis ? this.diagnosticsOf(file, analysis) : [];
    return diagnostics.filter(({ category }) => category === this.ts.DiagnosticCategory.Error);
  }

  /** All that decides what becomes of a file, beside its text. Nothing if it can hold no chain. */
  inputsOf(file: SourceFile): FileOptions | undefined {
    if (file.isDeclarationFile) return undefined;
    const options = { ...this.options, meanings: this.barrels.meaningsOf(file) };
    return mayImportRuntime(file.text, options) ? options : undefined;
  }

  private analyse(file: SourceFile): Analysis | undefined {
    const { ts, program } = this;
    const parsed = ts.getParseTreeNode(file) as SourceFile | undefined;
    const options = parsed && this.inputsOf(parsed);
    if (!parsed || !options) return;
    if (program.getSyntacticDiagnostics(parsed).length > 0) return;
    useCompiler(ts);
    const refusal = parsed.languageVersion < ts.ScriptTarget.ES2015 ? reasons.oldTarget : undefined;
    return analyse(file, () => program.getTypeChecker(), options, refusal);
  }

  private diagnosticsOf(file: SourceFile, { sites }: Analysis): Diagnostic[] {
    const { ts } = this;
    const parsed = ts.getParseTreeNode(file) as SourceFile;
    return sites.flatMap((site) => {
      if (!site.reason) return [];
      const { problem, start, end } = reportOf(parsed, site, this.options.strict);
      if (!problem) return [];
      return {
        category: ts.DiagnosticCategory[problem.severity === 'error' ? 'Error' : 'Warning'],
        code: DIAGNOSTIC_CODES.chain,
        file: parsed,
        start,
        length: end - start,
        messageText: problem.message,
      };
    });
  }
}

/** Prints a warning as `tsc` would. As a diagnostic of the program it would fail the build. */
export function printWarning(ts: Compiler, warning: Diagnostic): void {
  ts.sys.write(
    ts.formatDiagnostic(warning, {
      getCurrentDirectory: () => ts.sys.getCurrentDirectory(),
      getCanonicalFileName: (name) => name,
      getNewLine: () => ts.sys.newLine,
    }),
  );
}
