// What a command line of tsc asks for. The compiler reads it again, and reports its faults.
import type { CompilerOptions, WatchOptions } from 'typescript';
import { SCRIPT_EXTENSION } from '../../hosts/text/parse.js';
import { type Config, readConfig, readConfigs } from '../config.js';
import { absolute, findUp } from '../files.js';
import type { Tsc } from './tsc-internals.js';

export interface Request {
  args: readonly string[];
  /** Whether it starts with `-b`. */
  isBuild: boolean;
  /** The compiler options among the arguments. */
  options: CompilerOptions;
  watchOptions?: WatchOptions;
  /** The tsconfig files that it names, whether they can be read or not. */
  roots: string[];
  /** The projects that it compiles, each after those that it needs. */
  configs: Config[];
}

/** With any of these, tsc only prints something or tidies up. */
const NOT_COMPILING = [
  'help',
  'all',
  'version',
  'init',
  'showConfig',
  'listFilesOnly',
  'clean',
  'dry',
];

export function isCompiling({ options }: Request): boolean {
  return !NOT_COMPILING.some((name) => options[name]);
}

function configIn(ts: Tsc, path: string): string {
  return ts.sys.directoryExists(path) ? absolute(path, 'tsconfig.json') : absolute(path);
}

function buildRequest(ts: Tsc, args: readonly string[]): Request {
  const { buildOptions, watchOptions, projects, errors } = ts.parseBuildCommand([...args]);
  const options = ts.convertToOptionsWithAbsolutePaths(buildOptions, absolute);
  const named = projects.map((project) => configIn(ts, project));
  // The value of a flag that only a later compiler knows looks like a project.
  const found = errors.length > 0 ? named.filter((path) => ts.sys.fileExists(path)) : named;
  const roots = found.length > 0 ? found : [configIn(ts, '.')];
  const configs = readConfigs(ts, roots, options);
  return { args, isBuild: true, options, watchOptions, roots, configs };
}

export function requestOf(ts: Tsc, args: readonly string[]): Request {
  if (ts.isBuildCommand(args)) return buildRequest(ts, args);
  const line = ts.parseCommandLine(args, (path) => ts.sys.readFile(path));
  const options = ts.convertToOptionsWithAbsolutePaths(line.options, absolute);
  const { watchOptions } = line;
  const request: Request = { args, isBuild: false, options, watchOptions, roots: [], configs: [] };
  const fileNames = line.fileNames
    .filter((name) => line.errors.length === 0 || SCRIPT_EXTENSION.test(name))
    .map((name) => absolute(name));
  if (fileNames.length > 0) {
    const parsed = { fileNames, options, errors: [] };
    return { ...request, configs: [{ parsed, references: [], bases: [] }] };
  }
  const path = options.project ?? findUp(process.cwd(), 'tsconfig.json');
  if (path === undefined) return request;
  const root = configIn(ts, path);
  const config = readConfig(ts, root, options);
  return { ...request, roots: [root], configs: config ? [config] : [] };
}
