import type { Diagnostic, Program, SourceFile, TransformerFactory } from 'typescript';
import { type Options, type Settings, UsageError } from '../../options.js';
import type { Compiler } from '../../syntax/compiler.js';
import { optionsOfEntry, pluginEntryOf, unwantedKey } from './plugin-entry.js';
import { DIAGNOSTIC_CODES, FUSED_BY_COMMAND, ProgramFuser, printWarning } from './program.js';
import { catchUp } from './program-catch-up.js';

/** What ts-patch hands to a plugin. */
export interface Extras {
  ts: Compiler;
  /** Which of TypeScript's files is running: `tsc` is the command. */
  library?: string;
  diagnostics?: readonly Diagnostic[];
  addDiagnostic(diagnostic: Diagnostic): unknown;
  removeDiagnostic?(index: number): void;
}

/** The ts-patch plugin: `"plugins": [{ "transform": "@rangefuse/transformer/tsc" }]`. */
export function patchPlugin(
  program: Program,
  config: Options,
  extras: Extras,
): TransformerFactory<SourceFile> {
  // With either of these keys, ts-patch passes other arguments.
  if (!extras?.ts)
    throw unwantedKey(extras && 'transformProgram' in extras ? 'transformProgram' : 'type');
  const { ts, library } = extras;
  if (FUSED_BY_COMMAND in program) return () => (file) => file;
  const fuser = new ProgramFuser(
    ts,
    program,
    optionsOrExit(program, config, extras),
    library === 'tsc',
  );
  if (library === 'tsc') catchUp(ts, program, fuser.barrels);
  forgetEarlierDiagnostics(extras);
  return fuser.transformer((diagnostic) => {
    const isWarning = diagnostic.category === ts.DiagnosticCategory.Warning;
    if (isWarning && library === 'tsc') printWarning(ts, diagnostic);
    else extras.addDiagnostic(diagnostic);
  });
}

function optionsOrExit(program: Program, config: Options, extras: Extras): Settings {
  const { ts, library } = extras;
  try {
    // ts-patch takes `after` and its like out of `config`, so look for them in the tsconfig.
    optionsOfEntry(pluginEntryOf(program.getCompilerOptions()));
    return optionsOfEntry(config);
  } catch (error) {
    if (error instanceof UsageError && library === 'tsc') {
      ts.sys.write(`error TS${DIAGNOSTIC_CODES.usage}: ${error.message}${ts.sys.newLine}`);
      ts.sys.exit(ts.ExitStatus.DiagnosticsPresent_OutputsSkipped);
    }
    throw error;
  }
}

/**
 * An incremental build emits file by file, and ts-patch adds all earlier diagnostics to each
 * result. They would be stored under the wrong file, and outlive their fix.
 */
function forgetEarlierDiagnostics({ diagnostics = [], removeDiagnostic }: Extras): void {
  for (let index = diagnostics.length - 1; index >= 0; index--) {
    if (diagnostics[index].code === DIAGNOSTIC_CODES.chain) removeDiagnostic?.(index);
  }
}
