// Fuses one project under TypeScript 7, whose compiler takes no transformer: the fused text is laid
// over the sources, and only its JavaScript is emitted.
import ts from '../../hosts/own-compiler.cjs';
import { problemsOf } from '../../hosts/problems.js';
import { DIAGNOSTIC_CODES } from '../../hosts/program.js';
import { type Transformed, transformText } from '../../hosts/text/transform.js';
import { mayImportRuntime, type Options } from '../../options.js';
import { type Config, readConfigs } from '../config.js';
import { DiskBarrels } from '../disk-barrels.js';
import { throughFusion } from './compose-maps.js';
import type { Api, Native, NativeDiagnostic, NativeProgram } from './native-api.js';

export interface FusedProject {
  config: Config;
  /** The sources that fusion changed. */
  changed: Map<string, Transformed>;
  diagnostics: NativeDiagnostic[];
}

const DECLARATION = /\.d\.([cm]?ts|[^./]+\.ts)$/;

export function isDeclaration(path: string): boolean {
  return DECLARATION.test(path);
}

function diagnosticsOf(
  fileName: string,
  text: string,
  result: Transformed,
  strict: boolean,
): NativeDiagnostic[] {
  const problems = problemsOf(result, strict);
  const lines = problems.length > 0 ? text.split(/\r\n|[\r\n\u2028\u2029]/) : [];
  return problems.map(({ severity, message, line, column }) => ({
    category: ts.DiagnosticCategory[severity === 'error' ? 'Error' : 'Warning'],
    code: DIAGNOSTIC_CODES.chain,
    text: message,
    fileName,
    startPosition: { line: line - 1, character: column - 1 },
    endPosition: { line: line - 1, character: lines[line - 1].length },
    sourceLines: [{ line: line - 1, text: lines[line - 1] }],
  }));
}

export function fuseProject(
  program: NativeProgram,
  config: Config,
  options: Required<Options>,
): FusedProject {
  const project: FusedProject = { config, changed: new Map(), diagnostics: [] };
  // The program holds the sources of referenced projects too, in place of their declarations.
  const referenced = config.references.flatMap(readConfigs);
  const foreign = new Set(referenced.flatMap(({ parsed }) => parsed.fileNames));
  const barrels = new DiskBarrels(config.parsed.options, options.modules);
  for (const file of program.getSourceFileNames()) {
    if (isDeclaration(file) || file.endsWith('.json') || foreign.has(file)) continue;
    const text = ts.sys.readFile(file);
    if (text === undefined) continue;
    if (program.getSourceFileMetadata(file)?.isFromExternalLibrary) continue;
    const meanings = barrels.meaningsOf(text, file);
    if (!mayImportRuntime(text, { ...options, meanings })) continue;
    if (program.getSyntacticDiagnostics(file).length > 0) continue;
    const result = transformText(text, file, { ...options, meanings });
    project.diagnostics.push(...diagnosticsOf(file, text, result, options.strict));
    if (result.code !== text) project.changed.set(file, result);
  }
  return project;
}

/** The JavaScript and source maps of the changed sources, by path. */
export function emitFused(
  native: Native,
  api: Api,
  { config, changed }: FusedProject,
): Map<string, string> {
  const fileSystem = native.createFileSystemLayer(
    [...changed].map(([file, { code }]) => [file, code]),
  );
  const snapshot = api.createSnapshot({ openProjects: [config.path], fileSystem });
  const emitted = snapshot
    .getConfiguredProject(config.path)
    ?.program.getJavaScriptEmit([...changed.keys()]);
  const outputs = new Map<string, string>();
  for (const [path, { text, sourceFileName = '' }] of emitted?.outputFiles ?? []) {
    const source = changed.get(sourceFileName);
    if (source) outputs.set(path, throughFusion(path, text, source));
  }
  return outputs;
}
