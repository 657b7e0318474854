// Compiles fused text as if it stood in place of the sources, and writes nothing.
import { pathToFileURL } from 'node:url';
import ts from '../../../hosts/shared/own-compiler.cjs';
import type { Config } from '../../config.js';
import type { Request } from '../request.js';

/** A script or its source map. */
export interface Emitted {
  source: string;
  path: string;
  text: string;
}

/** `texts` holds the fused text of each source that is wanted. */
export type Emitter = (
  config: Config,
  request: Request,
  texts: ReadonlyMap<string, string>,
) => Emitted[];

// As much of the API of TypeScript 7.1 as is used here. Its own types cannot be imported, because
// `typescript` is version 6 in this package.

interface Parsed {
  fileNames: string[];
  options: Record<string, unknown>;
  raw?: Record<string, unknown>;
  projectReferences?: object[];
}

interface NativeProgram {
  getJavaScriptEmit(files: readonly string[]): {
    outputFiles: ReadonlyMap<string, { text: string; sourceFileName: string }>;
  };
}

interface Api {
  parseCommandLine(args: readonly string[]): Parsed;
  parseConfigFile(path: string): Parsed;
  createSnapshot(changes: { createPrograms: object[]; fileSystem: object }): {
    operation: { createdPrograms: NativeProgram[] };
  };
  close(): void;
}

/** The exports of `typescript/sync` and `typescript/fs`. */
interface Modules {
  API: new (options: { cwd: string }) => Api;
  createFileSystemLayer(files: [path: string, text: string][]): object;
}

function programOf(api: Api, { path }: Config, { args, isBuild }: Request): object {
  const line = api.parseCommandLine(isBuild ? args.slice(1) : args);
  const { fileNames, options, projectReferences } = path ? api.parseConfigFile(path) : line;
  // A flag with the value `null` unsets an option.
  const merged = Object.entries({ ...options, ...line.options }).filter(
    ([name]) => line.raw?.[name] !== null,
  );
  const compilerOptions = Object.fromEntries(merged);
  return { rootFiles: fileNames, compilerOptions, options: { projectReferences } };
}

function throughApi({ API, createFileSystemLayer }: Modules): Emitter {
  return (config, request, texts) => {
    const api = new API({ cwd: process.cwd() });
    try {
      const { operation } = api.createSnapshot({
        createPrograms: [programOf(api, config, request)],
        fileSystem: createFileSystemLayer([...texts]),
      });
      const { outputFiles } = operation.createdPrograms[0].getJavaScriptEmit([...texts.keys()]);
      return [...outputFiles].map(([path, { text, sourceFileName }]) => {
        return { source: sourceFileName, path, text };
      });
    } finally {
      api.close();
    }
  };
}

/** TypeScript 7.0 cannot emit through its API. It is a port of 6, so our own 6 stands in. */
const throughOwnCompiler: Emitter = ({ parsed }, _, texts) => {
  const scriptsOnly = { declaration: false, declarationMap: false, composite: false };
  const options = {
    ...parsed.options,
    ...scriptsOnly,
    noEmitOnError: false,
    traceResolution: false,
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const { fileNames: rootNames, projectReferences } = parsed;
  const program = ts.createProgram({ rootNames, options, host, projectReferences });
  const outputs: Emitted[] = [];
  for (const source of texts.keys()) {
    const file = program.getSourceFile(source);
    if (!file) continue;
    program.emit(file, (path, text, mark) => {
      outputs.push({ source, path, text: mark ? `\uFEFF${text}` : text });
    });
  }
  return outputs;
};

export async function loadEmitter(load: NodeJS.Require): Promise<Emitter> {
  let paths: string[];
  try {
    paths = ['typescript/sync', 'typescript/fs'].map((name) => load.resolve(name));
  } catch {
    return throughOwnCompiler;
  }
  const [sync, fs] = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
  return throughApi({ ...sync, ...fs });
}
