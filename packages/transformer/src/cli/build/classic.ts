// `rangefuse build` on TypeScript 5.9 and 6, whose compiler takes a transformer.
import { isDeepStrictEqual } from 'node:util';
import type {
  BuilderProgram,
  CreateProgram,
  DiagnosticReporter,
  EmitAndSemanticDiagnosticsBuilderProgram,
  Program,
  ReportEmitErrorSummary,
  System,
  WatchStatusReporter,
} from 'typescript';
import { ProgramFuser, printWarning } from '../../hosts/program.js';
import { type Options, UsageError } from '../../options.js';
import { type Config, optionsOf } from '../config.js';
import { writeWhole } from '../files.js';
import { isPretty, type Tsc } from './tsc-internals.js';

/** "Found 1 error. Watching for file changes.", and the same for any other count. */
const WATCHING_CODES = [6193, 6194];

/**
 * Makes `target` fuse as it emits, and count what `strict` finds among its type errors, so that
 * `noEmit` and `noEmitOnError` apply to them. They stay out of the build info, which `tsc` shares.
 */
function fusing<T extends Program | BuilderProgram>(
  ts: Tsc,
  target: T,
  flags: Required<Options>,
): T {
  const program = 'getProgram' in target ? target.getProgram() : (target as Program);
  const fuser = new ProgramFuser(ts, program, optionsOf(program.getCompilerOptions(), flags));
  const transformer = fuser.transformer((diagnostic) => {
    if (diagnostic.category === ts.DiagnosticCategory.Warning) printWarning(ts, diagnostic);
  });
  const errors = program
    .getSourceFiles()
    .filter((file) => ts.sourceFileMayBeEmitted(file, program))
    .flatMap((file) => fuser.errorsIn(file));
  const { emit, getSemanticDiagnostics } = target;
  target.getSemanticDiagnostics = (file, token) => [
    ...getSemanticDiagnostics(file, token),
    ...errors.filter((error) => !file || error.file === file),
  ];
  target.emit = (file, write, token, onlyDeclarations) =>
    emit(file, write, token, onlyDeclarations, { before: [transformer] });
  return target;
}

function fusingBuilders(
  ts: Tsc,
  flags: Required<Options>,
): CreateProgram<EmitAndSemanticDiagnosticsBuilderProgram> {
  return (rootNames, options, host, old, ...rest) => {
    // The compiler does not know that the plugin entry bears on what is emitted.
    const reusable = isDeepStrictEqual(old?.getCompilerOptions().plugins, options?.plugins);
    const create = ts.createEmitAndSemanticDiagnosticsBuilderProgram;
    const builder = create(rootNames, options, host, reusable ? old : undefined, ...rest);
    // The old builder comes back if nothing changed, and it fuses already.
    return builder === old ? builder : fusing(ts, builder, flags);
  };
}

/**
 * Hides the build info of earlier runs. It does not say whether their output was fused, nor with
 * which options, so to trust it could leave unfused code in place.
 */
function freshSystem(system: System, buildInfos: readonly string[]): System {
  const hidden = new Set(buildInfos);
  return {
    ...system,
    readFile: (path, encoding) => (hidden.has(path) ? undefined : system.readFile(path, encoding)),
    writeFile(path, text, byteOrderMark) {
      writeWhole(path, byteOrderMark ? `\uFEFF${text}` : text);
      hidden.delete(path);
    },
  };
}

export function buildClassic(
  ts: Tsc,
  configs: readonly Config[],
  flags: Required<Options>,
  watch: boolean,
): number {
  const [{ path, parsed, references }] = configs;
  const buildInfos = configs.flatMap(
    // Under `tsc --build` every project has one.
    (config) =>
      ts.getTsBuildInfoEmitOutputFilePath({ ...config.parsed.options, incremental: true }) ?? [],
  );
  const system = freshSystem(ts.sys, buildInfos);
  const pretty = isPretty(parsed.options, ts.versionMajorMinor);
  const report = ts.createDiagnosticReporter(system, pretty);
  const summarise: ReportEmitErrorSummary | undefined = pretty
    ? (count, files) => system.write(ts.getErrorSummaryText(count, files, system.newLine, system))
    : undefined;
  const reportStatus = ts.createWatchStatusReporter(system, pretty);
  // The compiler says that it is watching just before it is. Say it just after.
  const reportWatch: WatchStatusReporter = (status, ...rest) => {
    if (WATCHING_CODES.includes(status.code)) queueMicrotask(() => reportStatus(status, ...rest));
    else reportStatus(status, ...rest);
  };
  const create = fusingBuilders(ts, flags);

  if (references.length > 0 && watch) {
    const host = ts.createSolutionBuilderWithWatchHost(
      system,
      create,
      report,
      undefined,
      reportWatch,
    );
    ts.createSolutionBuilderWithWatch(host, [path], { watch: true }).build();
  } else if (references.length > 0) {
    const host = ts.createSolutionBuilderHost(system, create, report, undefined, summarise);
    return ts.createSolutionBuilder(host, [path], {}).build();
  } else if (watch) {
    ts.createWatchProgram(
      ts.createWatchCompilerHost(path, {}, system, create, report, reportWatch),
    );
  } else {
    const program = fusing(ts, programOf(ts, system, path, report), flags);
    const write = (line: string): void => system.write(line + system.newLine);
    return ts.emitFilesAndReportErrorsAndGetExitStatus(program, report, write, summarise);
  }
  return 0;
}

function programOf(
  ts: Tsc,
  system: System,
  path: string,
  report: DiagnosticReporter,
): Program | BuilderProgram {
  const configHost = { ...system, onUnRecoverableConfigFileDiagnostic: report };
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, configHost);
  if (!config) throw new UsageError(`rangefuse: cannot read ${path}`);
  const { fileNames: rootNames, options } = config;
  const host = ts.createIncrementalCompilerHost(options, system);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const configFileParsingDiagnostics = ts.getConfigFileParsingDiagnostics(config);
  const input = { rootNames, options, host, configFileParsingDiagnostics };
  return options.incremental || options.composite
    ? ts.createIncrementalProgram(input)
    : ts.createProgram(input);
}
