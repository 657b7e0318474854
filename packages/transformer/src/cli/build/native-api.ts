// As much of the API of TypeScript 7 as the command uses. Its own types cannot be imported,
// because `typescript` is version 6 here.
import { pathToFileURL } from 'node:url';

interface Position {
  line: number;
  character: number;
}

export interface NativeDiagnostic {
  category: number;
  code: number;
  text: string;
  fileName?: string;
  /** These count from 0. */
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
}

export interface EmitOutput {
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface NativeProgram {
  getSourceFileNames(): readonly string[];
  getSourceFileMetadata(file: string): { isFromExternalLibrary: boolean } | undefined;
  getSyntacticDiagnostics(file: string): readonly NativeDiagnostic[];
  emitToString(): EmitOutput;
  getJavaScriptEmit(files: readonly string[]): EmitOutput;
}

interface Snapshot {
  getConfiguredProject(config: string): { program: NativeProgram } | undefined;
}

export interface Api {
  createSnapshot(changes: { openProjects: string[]; fileSystem?: object }): Snapshot;
  /** What `tsc --build` runs. TypeScript has the method but does not declare it. */
  createBuildOrchestrator(
    configs: string[],
    options: object,
  ): { build(): { status: number; diagnostics?: NativeDiagnostic[] } };
  close(): void;
}

export interface FormatHost {
  getCurrentDirectory(): string;
  getCanonicalFileName(name: string): string;
  getNewLine(): string;
}

type Format = (diagnostics: readonly NativeDiagnostic[], host: FormatHost) => string;

/** The exports of `typescript/sync` and `typescript/fs`. */
export interface Native {
  API: new (options: { cwd: string; fs?: object }) => Api;
  formatDiagnostics: Format;
  formatDiagnosticsWithColorAndContext: Format;
  createFileSystemLayer(files: [path: string, text: string][]): object;
  serverFS: { useOS: unknown };
}

/** Gives nothing for a version without this API. */
export async function loadNative(load: NodeJS.Require): Promise<Native | undefined> {
  let paths: string[];
  try {
    paths = ['typescript/sync', 'typescript/fs'].map((name) => load.resolve(name));
  } catch {
    return undefined;
  }
  const [sync, fs] = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
  return 'createBuildOrchestrator' in sync.API.prototype ? { ...sync, ...fs } : undefined;
}

/** Runs `work` with a compiler process of its own, which has cached nothing yet. */
export function withApi<T>(
  native: Native,
  work: (api: Api) => T,
  writeFile?: (path: string, text: string) => void,
): T {
  const { useOS } = native.serverFS;
  const reads = [
    'directoryExists',
    'fileExists',
    'getAccessibleEntries',
    'readFile',
    'realpath',
    'stat',
  ];
  const fs = writeFile && {
    ...Object.fromEntries(reads.map((name) => [name, useOS])),
    removeFile: useOS,
    writeFile,
  };
  const api = new native.API({ cwd: process.cwd(), fs });
  try {
    return work(api);
  } finally {
    api.close();
  }
}
