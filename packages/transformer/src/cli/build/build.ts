import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { UsageError } from '../../options.js';
import type { BuildCommand } from '../arguments.js';
import { optionsOf, readConfigs } from '../config.js';
import { findUp } from '../files.js';
import { buildClassic } from './classic.js';
import { buildNative } from './native.js';
import { loadNative } from './native-api.js';
import { watchNative } from './native-watch.js';

function findConfig(project: string | undefined): string {
  if (project === undefined) {
    const found = findUp(process.cwd(), 'tsconfig.json');
    if (found) return found;
    throw new UsageError(
      `rangefuse: there is no tsconfig.json in ${process.cwd()} or above it; name one with -p`,
    );
  }
  const isFolder = existsSync(project) && statSync(project).isDirectory();
  const path = isFolder ? join(project, 'tsconfig.json') : project;
  if (!existsSync(path))
    throw new UsageError(`rangefuse: cannot build ${path}: there is no such file`);
  return resolve(path);
}

/** Loads from the project's packages, or from ours if the project has no TypeScript. */
function loaderFor(configPath: string): NodeJS.Require {
  const project = createRequire(configPath);
  try {
    project.resolve('typescript/package.json');
    return project;
  } catch {
    return createRequire(import.meta.url);
  }
}

/** Builds with the project's own TypeScript, and gives the exit code of its `tsc`. */
export async function build({ project, watch, flags }: BuildCommand): Promise<number> {
  const configPath = findConfig(project).replaceAll('\\', '/');
  const configs = readConfigs(configPath);
  if (configs.length === 0) throw new UsageError(`rangefuse: cannot read ${configPath}`);
  // A wrong option in any project stops the build before anything is written.
  for (const { parsed } of configs) optionsOf(parsed.options, flags);

  const load = loaderFor(configPath);
  const { version } = load('typescript/package.json') as { version: string };
  const [major, minor] = version.split('.').map(Number);
  const isClassic = major === 6 || (major === 5 && minor >= 9);
  if (isClassic) return buildClassic(load('typescript'), configs, flags, watch);
  const native = major >= 7 ? await loadNative(load) : undefined;
  if (!native) {
    throw new UsageError(
      `rangefuse: build cannot use this project's TypeScript ${version}; it works with 5.9, 6 and 7.1`,
    );
  }
  return watch
    ? watchNative(native, configPath, flags)
    : buildNative(native, configs, flags).status;
}
