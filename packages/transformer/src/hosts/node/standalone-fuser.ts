// For a host that has no resolver and does not say when a build starts: Babel, or a linter.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { type Fused, Fuser } from '../bundler/fuser.js';
import { SCRIPT_PATH } from '../bundler/module-id.js';
import { attempt } from '../shared/files.js';
import type { Source } from '../text/barrels.js';
import { settle } from './resolve.js';
import { roughResolver } from './rough-resolver.js';

/**
 * How long files share what was learnt of imports that do not lead to the runtime. An editor or a
 * server runs for hours, but a large barrel must not be read again for each of its importers.
 */
const MEMORY_MS = 1000;

const PLATFORMS = ['native', 'ios', 'android', 'web'];

/** Metro may take `ranges.ios.ts` for `ranges.ts`, and which it takes cannot be told from here. */
function dependsOnPlatform(file: string): boolean {
  const stem = file.replace(SCRIPT_PATH, '');
  return PLATFORMS.some((platform) =>
    ['js', 'jsx', 'ts', 'tsx'].some((extension) => existsSync(`${stem}.${platform}.${extension}`)),
  );
}

function resolve(specifier: string, importer: string): string | undefined {
  const required = attempt(() => createRequire(importer).resolve(specifier));
  const file = settle(required, specifier, importer);
  return file && !dependsOnPlatform(file) ? file : undefined;
}

export class StandaloneFuser extends Fuser {
  private startedAt = -Infinity;
  private roughly = roughResolver();

  fuseFile(source: Source): Fused {
    this.forgetIfOld();
    return this.fuseSync(source, resolve, this.roughly);
  }

  followFile(source: Source): ReturnType<Fuser['followSync']> {
    this.forgetIfOld();
    return this.followSync(source, resolve, this.roughly);
  }

  private forgetIfOld(): void {
    if (performance.now() - this.startedAt < MEMORY_MS) return;
    this.startedAt = performance.now();
    this.roughly = roughResolver();
    this.startBuild();
  }
}
