import type { Diagnostic, Program, SourceFile, TransformerFactory } from 'typescript';
import { analyse } from '../analyse.js';
import { checkOptions, mayImportRuntime, type Options } from '../options.js';
import { reasons } from '../reasons.js';
import { reportOf } from '../report.js';
import { type Compiler, useCompiler } from '../syntax/compiler.js';
import { Splicer } from './splice.js';

/** What ts-patch hands to a plugin. */
export interface Extras {
  ts: Compiler;
  addDiagnostic(diagnostic: Diagnostic): unknown;
}

/** The keys of a plugin entry that ts-patch reads itself. */
const PLUGIN_KEYS =
  'transform name type import after afterDeclarations transformProgram tsConfig isEsm resolvePathAliases'.split(
    ' ',
  );

export const DIAGNOSTIC_CODE = 90001;

/** The ts-patch plugin: `"plugins": [{ "transform": "@rangefuse/transformer/tsc" }]`. */
export default function rangefuse(
  program: Program,
  config: Options,
  extras: Extras,
): TransformerFactory<SourceFile> {
  const { ts } = extras;
  const options = checkOptions(config, PLUGIN_KEYS);
  return (context) => (file) => {
    const parsed = ts.getParseTreeNode(file) as SourceFile | undefined;
    if (!parsed || parsed.isDeclarationFile || !mayImportRuntime(parsed.text, options)) return file;
    if (program.getSyntacticDiagnostics(parsed).length > 0) return file;
    useCompiler(ts);
    const tooOld = parsed.languageVersion < ts.ScriptTarget.ES2015;
    const analysis = analyse(
      file,
      () => program.getTypeChecker(),
      options,
      tooOld ? reasons.oldTarget : undefined,
    );
    if (!analysis) return file;
    for (const site of analysis.sites) {
      const { problem, start, end } = site.reason
        ? reportOf(parsed, site, options.strict)
        : ({} as never);
      if (!problem) continue;
      extras.addDiagnostic({
        category: ts.DiagnosticCategory[problem.severity === 'error' ? 'Error' : 'Warning'],
        code: DIAGNOSTIC_CODE,
        file: parsed,
        start,
        length: end - start,
        messageText: problem.message,
      });
    }
    return new Splicer(context, analysis.rewrite).file(file);
  };
}
