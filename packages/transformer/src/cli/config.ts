// What the command needs to know of a tsconfig. Faults in it are the project's compiler's to report.
import type { CompilerOptions, ExtendedConfigCacheEntry, ParsedCommandLine } from 'typescript';
import { optionsOfEntry, pluginEntryOf } from '../hosts/tsc/plugin-entry.js';
import { type Options, type Settings, UsageError } from '../options.js';
import type { Compiler } from '../syntax/compiler.js';

export interface Config {
  /** Absent for sources that are named on the command line. */
  path?: string;
  parsed: ParsedCommandLine;
  /** The tsconfig files of the projects that it references. */
  references: string[];
  /** The files that it extends. */
  bases: string[];
}

/** `overrides` are the compiler options of the command line. */
export function readConfig(
  ts: Compiler,
  path: string,
  overrides?: CompilerOptions,
): Config | undefined {
  const bases = new Map<string, ExtendedConfigCacheEntry>();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, overrides, host, bases);
  if (!parsed) return undefined;
  const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath);
  return { path, parsed, references, bases: [...bases.keys()] };
}

/** The configs at `paths` and all that they reference, each after those that it needs. */
export function readConfigs(
  ts: Compiler,
  paths: readonly string[],
  overrides?: CompilerOptions,
  seen = new Set<string>(),
): Config[] {
  return paths.flatMap((path) => {
    if (seen.has(path)) return [];
    seen.add(path);
    const config = readConfig(ts, path, overrides);
    return config ? [...readConfigs(ts, config.references, overrides, seen), config] : [];
  });
}

/** The options of a project's plugin entry, if it has one, and those of the command line. */
export function optionsOf(project: CompilerOptions, flags: Options): Settings {
  try {
    const { strict, modules, optimize, helpers } = optionsOfEntry(pluginEntryOf(project));
    return {
      strict: flags.strict ?? strict,
      modules: [...modules, ...(flags.modules ?? [])],
      optimize: flags.optimize ?? optimize,
      helpers: flags.helpers ?? helpers,
    };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${error.message} (in ${project.configFilePath})`);
  }
}
