// `rangefuse build` on TypeScript 7. The compiler builds the original sources, which settles the
// diagnostics, the declarations and which files are written. Its JavaScript is held back, and
// that of the fused sources is written in its place.
import ts from '../../hosts/own-compiler.cjs';
import type { Options } from '../../options.js';
import { type Config, optionsOf } from '../config.js';
import { writeWhole } from '../files.js';
import { type Native, type NativeDiagnostic, withApi } from './native-api.js';
import { emitFused, type FusedProject, fuseProject, isDeclaration } from './native-project.js';
import { isPretty, type Tsc } from './tsc-internals.js';

export interface NativeResult {
  status: number;
  errorCount: number;
}

/** A watcher hears of the sources before they are read, and of the outputs before they change. */
export interface Observer {
  sources(paths: readonly string[]): void;
  output(path: string): void;
}

interface Plan {
  projects: FusedProject[];
  /** Outputs that the compiler will offer, and that must not be written. */
  withheld: Set<string>;
  /** Whether `noEmitOnError` holds a project back for what `strict` found. */
  skipped: boolean;
}

const CANNOT_WRITE = 5033;

/**
 * Build info does not say whether the output that it describes was fused, so every build is forced.
 * TypeScript 7.1 declares the first spelling and obeys the second.
 */
const FORCE = { force: true, buildOptions: { force: true } };

function isError({ category }: NativeDiagnostic): boolean {
  return category === ts.DiagnosticCategory.Error;
}

function buildInfosOf({ parsed }: Config): string[] {
  const path = ts.getTsBuildInfoEmitOutputFilePath(parsed.options);
  return path ? [path] : [];
}

function plan(
  native: Native,
  configs: readonly Config[],
  flags: Required<Options>,
  observer?: Observer,
): Plan {
  const result: Plan = { projects: [], withheld: new Set(), skipped: false };
  withApi(native, (api) => {
    const snapshot = api.createSnapshot({ openProjects: configs.map(({ path }) => path) });
    for (const config of configs) {
      const program = snapshot.getConfiguredProject(config.path)?.program;
      if (!program) continue;
      observer?.sources(program.getSourceFileNames());
      const project = fuseProject(program, config, optionsOf(config.parsed.options, flags));
      result.projects.push(project);
      if (!config.parsed.options.noEmitOnError || !project.diagnostics.some(isError)) continue;
      result.skipped = true;
      for (const path of program.emitToString().outputFiles.keys()) result.withheld.add(path);
      for (const path of buildInfosOf(config)) result.withheld.add(path);
    }
  });
  return result;
}

function print(
  native: Native,
  diagnostics: NativeDiagnostic[],
  pretty: boolean,
  summary: boolean,
): void {
  const { newLine } = ts.sys;
  const host = {
    getCurrentDirectory: () => process.cwd(),
    getCanonicalFileName: (name: string) => name,
    getNewLine: () => newLine,
  };
  if (!pretty) {
    ts.sys.write(native.formatDiagnostics(diagnostics, host));
    return;
  }
  for (const diagnostic of diagnostics) {
    ts.sys.write(native.formatDiagnosticsWithColorAndContext([diagnostic], host) + newLine);
  }
  if (!summary) return;
  const files = diagnostics
    .filter(isError)
    .map(({ fileName, startPosition }) =>
      fileName && startPosition ? { fileName, line: startPosition.line + 1 } : undefined,
    );
  ts.sys.write((ts as Tsc).getErrorSummaryText(files.length, files, newLine, ts.sys));
}

export function buildNative(
  native: Native,
  configs: readonly Config[],
  flags: Required<Options>,
  observer?: Observer,
): NativeResult {
  const { projects, withheld, skipped } = plan(native, configs, flags, observer);
  const own = projects.flatMap((project) => project.diagnostics);
  const write = (path: string, text: string): void => {
    observer?.output(path);
    try {
      writeWhole(path, text);
    } catch (error) {
      const message = `Could not write file '${path}': ${(error as Error).message}.`;
      own.push({ category: ts.DiagnosticCategory.Error, code: CANNOT_WRITE, text: message });
    }
  };

  const held = new Map<string, string>();
  const built = withApi(
    native,
    (api) => api.createBuildOrchestrator([configs[0].path], FORCE).build(),
    (path, text) => {
      if (withheld.has(path)) return;
      // The projects that come later read these from the disk.
      if (isDeclaration(path)) write(path, text);
      else held.set(path, text);
    },
  );
  for (const project of held.size > 0 ? projects : []) {
    if (project.changed.size === 0) continue;
    const outputs = withApi(native, (api) => emitFused(native, api, project));
    for (const [path, text] of outputs) if (held.has(path)) held.set(path, text);
  }
  // Build info goes last, so that it never describes output that is not there.
  const buildInfos = new Set(configs.flatMap(buildInfosOf));
  for (const [path, text] of held) if (!buildInfos.has(path)) write(path, text);
  for (const [path, text] of held) if (buildInfos.has(path)) write(path, text);

  const diagnostics = [...(built.diagnostics ?? []), ...own];
  print(native, diagnostics, isPretty(configs[0].parsed.options), !observer);
  const { DiagnosticsPresent_OutputsSkipped, DiagnosticsPresent_OutputsGenerated } = ts.ExitStatus;
  const failure = skipped ? DiagnosticsPresent_OutputsSkipped : DiagnosticsPresent_OutputsGenerated;
  return {
    status: built.status || (own.some(isError) ? failure : 0),
    errorCount: diagnostics.filter(isError).length,
  };
}
