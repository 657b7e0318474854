// What the command needs to know of a tsconfig. It is read with our own TypeScript, because
// version 7 drops the options of a plugin entry. Faults in it are the project's compiler's to report.
import type { CompilerOptions, ParsedCommandLine } from 'typescript';
import ts from '../hosts/own-compiler.cjs';
import { optionsOfEntry, pluginEntryOf } from '../hosts/plugin-entry.js';
import { type Options, UsageError } from '../options.js';

export interface Config {
  path: string;
  parsed: ParsedCommandLine;
  /** The tsconfig files of the projects that it references. */
  references: string[];
  /** The files that it extends. */
  bases: string[];
}

export function readConfig(path: string): Config | undefined {
  const bases = new Map<string, ts.ExtendedConfigCacheEntry>();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => undefined };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host, bases);
  if (!parsed) return undefined;
  const references = (parsed.projectReferences ?? []).map(ts.resolveProjectReferencePath);
  return { path, parsed, references, bases: [...bases.keys()] };
}

/** The config at `path`, then all that it references, however indirectly. */
export function readConfigs(path: string): Config[] {
  const configs: Config[] = [];
  const paths = new Set([path]);
  for (const next of paths) {
    const config = readConfig(next);
    if (config) configs.push(config);
    for (const reference of config?.references ?? []) paths.add(reference);
  }
  return configs;
}

/** The options of a project's plugin entry, if it has one, and those of the command line. */
export function optionsOf(project: CompilerOptions, flags: Required<Options>): Required<Options> {
  try {
    const { strict, modules, optimize } = optionsOfEntry(pluginEntryOf(project));
    return { strict: strict || flags.strict, modules: [...modules, ...flags.modules], optimize };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`${error.message} (in ${project.configFilePath})`);
  }
}
