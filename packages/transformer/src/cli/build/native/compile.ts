// One build on TypeScript 7.
import type { Diagnostic } from 'typescript';
import ts from '../../../hosts/shared/own-compiler.cjs';
import { readConfigs } from '../../config.js';
import type { Request } from '../request.js';
import type { Native, Output } from './native.js';
import { isError, printDiagnostics } from './print.js';
import { Project } from './project.js';

export interface Result {
  status: number;
  /** What tsc printed, if that went through a pipe. */
  text: string;
  /** Our own. */
  diagnostics: Diagnostic[];
}

function projectsOf(native: Native, request: Request): Project[] {
  return request.configs.map((config) => new Project(config, request, native));
}

function run(native: Native, projects: Project[], args: readonly string[], output: Output): Result {
  for (const project of projects) project.beforeTsc();
  const { status, text } = native.tsc(args, output);
  // Only after a build can it be seen that a barrel of an earlier project has changed.
  while (projects.map((project) => project.afterTsc()).includes('stale'))
    native.tsc(args, 'ignore');
  const diagnostics = projects.flatMap((project) => project.finish(status !== 0));
  ts.sys.write(text);
  const failure = ts.ExitStatus.DiagnosticsPresent_OutputsGenerated;
  return { status: status || (diagnostics.some(isError) ? failure : 0), text, diagnostics };
}

/** The same `-b`, for other projects. */
function narrowed(request: Request, roots: string[]): Request {
  const { projects } = ts.parseBuildCommand([...request.args]);
  const flags = request.args.filter((argument) => !projects.includes(argument));
  const configs = readConfigs(ts, roots, request.options);
  return { ...request, args: [...flags, ...roots], roots, configs };
}

/** Under `noEmitOnError`, a project in which `strict` finds errors is checked but not written. */
function runOrWithhold(native: Native, request: Request, output: Output): Result {
  const projects = projectsOf(native, request);
  for (const project of projects) {
    if (!project.isWithheld()) continue;
    const { path, references } = project.config;
    const needed = request.isBuild && references.length > 0 && narrowed(request, references);
    // Its barrels may be among the output of the projects that it needs. A circle is tsc's to report.
    if (needed && !needed.configs.some((config) => config.path === path)) {
      const earlier = runOrWithhold(native, needed, output);
      if (earlier.status !== 0) return earlier;
      if (!project.isWithheld()) continue;
    }
    const args = request.isBuild && path ? ['-p', path] : request.args;
    const checked = run(native, [project], [...args, '--noEmit'], output);
    return { ...checked, status: ts.ExitStatus.DiagnosticsPresent_OutputsSkipped };
  }
  return run(native, projects, request.args, output);
}

export function compile(native: Native, request: Request, output: Output = 'inherit'): Result {
  const result = runOrWithhold(native, request, output);
  printDiagnostics(result.diagnostics, request.options);
  return result;
}
