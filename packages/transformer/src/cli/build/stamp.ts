// A `.tsbuildinfo` file does not say whether the output that it describes was fused. The command
// adds a stamp that does, and trusts no file without one. Plain tsc drops it when it writes.
import { dirname, join, relative } from 'node:path';
import type { CompilerOptions } from 'typescript';
import { hashOf, hashOfCode, hashOfFile } from '../../hosts/shared/hash.js';
import type { Settings } from '../../options.js';
import type { Compiler } from '../../syntax/compiler.js';
import { absolute } from '../files.js';

interface Stored {
  key: string;
  files: Record<string, string>;
  imports: Record<string, string>;
}

let ownCode: string | undefined;

export function isIncremental({ incremental, composite }: CompilerOptions): boolean {
  return Boolean(incremental || composite);
}

/** Under `tsc -b` every project has build info. */
export function buildInfoOf(
  ts: Compiler,
  project: CompilerOptions,
  isBuild: boolean,
): string | undefined {
  const path = ts.getTsBuildInfoEmitOutputFilePath(
    isBuild ? { ...project, incremental: true } : project,
  );
  return path && absolute(path);
}

/** All that bears on fusion in a whole project. */
export function keyOf(project: CompilerOptions, options: Settings): string {
  // Only incremental build info remembers that the JavaScript is still to be written.
  const mayLag = !isIncremental(project) && Boolean(project.noEmit || project.emitDeclarationOnly);
  ownCode ??= hashOfCode(join(import.meta.dirname, '../..'));
  return hashOf([ownCode, options, mayLag]);
}

export class Stamp {
  /** For each source that reaches the runtime through a barrel, a hash of what its imports mean. */
  imports = new Map<string, string>();
  /** The hashes of files that must stay as they are, and that the compiler does not check. */
  private files = new Map<string, string>();

  /** `path` is that of the build info. */
  constructor(
    readonly path: string,
    public key: string,
  ) {}

  /** Takes over the stamp in `buildInfo`, and tells whether the output can be trusted. */
  resume(buildInfo: string): boolean {
    try {
      const { key, files, imports }: Stored = JSON.parse(buildInfo).rangefuse;
      const kept = this.unpack(files);
      if (key !== this.key || [...kept].some(([path, hash]) => hashOfFile(path) !== hash)) {
        return false;
      }
      this.imports = this.unpack(imports);
      this.files = kept;
      return true;
    } catch {
      return false;
    }
  }

  /** Notes a file as it is on the disk. */
  keep(path: string): void {
    this.files.set(absolute(path), hashOfFile(path));
  }

  forget(path: string): void {
    this.files.delete(absolute(path));
  }

  addTo(buildInfo: string): string {
    const { key, files, imports } = this;
    const rangefuse: Stored = { key, files: this.pack(files), imports: this.pack(imports) };
    return JSON.stringify({ ...JSON.parse(buildInfo), rangefuse });
  }

  /** Paths are stored relative, as the compiler's are, so that a project can be moved or cached. */
  private pack(hashes: ReadonlyMap<string, string>): Record<string, string> {
    const folder = dirname(this.path);
    const pairs = [...hashes].map(([path, hash]) => [
      relative(folder, path).replaceAll('\\', '/'),
      hash,
    ]);
    return Object.fromEntries(pairs.sort());
  }

  private unpack(hashes: Record<string, string>): Map<string, string> {
    const folder = dirname(this.path);
    return new Map(Object.entries(hashes).map(([path, hash]) => [absolute(folder, path), hash]));
  }
}
