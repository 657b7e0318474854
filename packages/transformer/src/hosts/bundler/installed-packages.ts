// Most files of a build belong to packages that have nothing to do with the runtime. Their manifests
// tell so for far less than a search of their imports would cost.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Options, RUNTIME_MODULES } from '../../options.js';
import { attempt, readText } from '../shared/files.js';

type Names = Record<string, unknown>;

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Names;
  devDependencies?: Names;
  peerDependencies?: Names;
  optionalDependencies?: Names;
}

const PACKAGE_FOLDER = /^.*[/\\]node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+(?=[/\\])/;

/** One without a version was never published, and may well leave its dependencies out. */
function manifestIn(folder: string): Manifest | undefined {
  const manifest = attempt(() => JSON.parse(readText(join(folder, 'package.json')) ?? ''));
  return manifest?.version ? manifest : undefined;
}

/** The folder of the package that `name` means in `folder`. */
function locate(name: string, folder: string): string | undefined {
  const candidate = join(folder, 'node_modules', name);
  if (existsSync(candidate)) return attempt(() => realpathSync.native(candidate));
  return dirname(folder) === folder ? undefined : locate(name, dirname(folder));
}

/** It remembers what it has read. An answer that is out of date can only leave a chain to the runtime. */
export class InstalledPackages {
  private readonly unrelated = new Map<string, boolean>();
  private readonly runtimeNames: readonly string[];

  constructor({ modules = [] }: Options) {
    this.runtimeNames = [...RUNTIME_MODULES, ...modules];
  }

  /** Whether `file` is in an installed package that does not depend on the runtime, even through others. */
  isUnrelated(file: string): boolean {
    const folder = PACKAGE_FOLDER.exec(file)?.[0];
    if (folder === undefined) return false;
    if (!this.unrelated.has(folder)) {
      const closure = this.unrelatedFrom(folder);
      for (const member of closure ?? [folder]) this.unrelated.set(member, closure !== undefined);
    }
    return this.unrelated.get(folder) === true;
  }

  private namesRuntime(manifest: Manifest): boolean {
    const { dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest;
    const lists = [dependencies, devDependencies, peerDependencies, optionalDependencies];
    return this.runtimeNames.some(
      (name) => name === manifest.name || lists.some((list) => list?.[name] !== undefined),
    );
  }

  /** A package with all that it needs. It gives nothing if one of them may be the runtime. */
  private unrelatedFrom(start: string): Set<string> | undefined {
    const folders = new Set([start]);
    for (const folder of folders) {
      if (this.unrelated.get(folder)) continue;
      const manifest = this.unrelated.has(folder) ? undefined : manifestIn(folder);
      if (!manifest || this.namesRuntime(manifest)) return undefined;
      const { dependencies, peerDependencies, optionalDependencies } = manifest;
      const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
      for (const name of names) {
        const found = locate(name, folder);
        if (found) folders.add(found);
        // It is kept where we do not look, as under Yarn's Plug'n'Play.
        else if (dependencies?.[name] !== undefined) return undefined;
      }
    }
    return folders;
  }
}
