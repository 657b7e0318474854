// Bun's plugins look like esbuild's, but report problems by throwing. In a preload they also serve
// `require`, which cannot wait.
import { dirname } from 'node:path';
import { attempt, readText } from '../shared/files.js';
import { raiseProblems } from './diagnostics.js';
import { scriptLoaderOf } from './esbuild-plugin.js';
import type { Fuser } from './fuser.js';
import { loadEngine } from './load-engine.js';
import { SCRIPT_PATH } from './module-id.js';
import { ESBUILD_HELPERS, type ModuleServer, serveHelpers } from './shared-helpers.js';

declare const Bun: { resolveSync(specifier: string, folder: string): string };

export interface BunBuild {
  /** Absent in a preload. */
  config?: { loader?: Record<string, string> };
  onResolve: ModuleServer['onResolve'];
  onLoad(options: object, load: (file: { path: string }) => object | undefined): void;
}

/** The specifier of `import … from './a.ts' with {` and of `import('./a.ts', { with:`. */
const WITH_ATTRIBUTES = /['"`]([^'"`\n]+)['"`]\s*(?:,\s*\{\s*)?(?:with|assert)\s*[{:]/g;

function resolve(specifier: string, importer: string): string {
  return Bun.resolveSync(specifier, dirname(importer));
}

export function setUpBun(fuser: Fuser, build: BunBuild): void {
  // A preload may outlive a change to a file, under `--hot`.
  if (build.config) {
    fuser.startBuild();
    serveHelpers(build);
  }
  const sharedHelpers = build.config && ESBUILD_HELPERS;
  // Bun does not tell a plugin that a file is imported as text. Its importer, loaded earlier, does.
  const assets = new Set<string | undefined>();
  const fuse = (path: string): object | undefined => {
    const loader = scriptLoaderOf(path, build.config?.loader);
    const text = (loader && readText(path)) ?? '';
    for (const [, specifier] of /\b(?:with|assert)\s*[{:]/.test(text)
      ? text.matchAll(WITH_ATTRIBUTES)
      : []) {
      assets.add(attempt(() => resolve(specifier, path)));
    }
    if (assets.has(path) || !fuser.concerns(text, path)) return undefined;
    const { output, problems } = fuser.unlessRunes(
      fuser.fuseSync({ text, path, sharedHelpers }, resolve),
    );
    raiseProblems(path, problems);
    return output && { contents: loadEngine().withInlineMap(output, { text, path }), loader };
  };
  // What is loaded while a file is being fused is the engine and its libraries.
  let isFusing = false;
  build.onLoad({ filter: SCRIPT_PATH, namespace: 'file' }, ({ path }) => {
    if (isFusing) return undefined;
    isFusing = true;
    try {
      return fuse(path);
    } finally {
      isFusing = false;
    }
  });
}
