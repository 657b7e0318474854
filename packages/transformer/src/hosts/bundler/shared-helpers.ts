// The module from which all files of a bundle take their helpers. The build writes it.

import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { installation } from '../shared/installation.js';

const FILE = join(installation.cjs, 'shared-helpers.mjs');

/** Rollup asks no `external` option about a name that begins with a null character. */
export const ROLLUP_HELPERS = '\0rangefuse-helpers';

/** It looks like a file of the project, so that no plugin takes it for a package to leave out. */
export const ESBUILD_HELPERS = './rangefuse-helpers.virtual';

export function sharedHelpers(): string {
  return readFileSync(FILE, 'utf8');
}

/** Its path from `importer`, if it has one that stays inside `root`. */
export function helpersPathFrom(importer: string, root?: string): string | undefined {
  const isOutside = root !== undefined && relative(root, FILE).startsWith('..');
  const path = relative(dirname(importer), FILE);
  // webpack reads these characters in a request as a loader, a query and a fragment.
  if (isOutside || isAbsolute(path) || /[!?#]/.test(path)) return undefined;
  return `./${path.split(sep).join('/')}`;
}

/** The hooks by which Rollup, Rolldown and Vite find it. */
export const helperHooks = {
  resolveId: {
    filter: { id: /^\0rangefuse-helpers$/ },
    handler: (id: string) => (id === ROLLUP_HELPERS ? { id, moduleSideEffects: false } : undefined),
  },
  load: {
    filter: { id: /^\0rangefuse-helpers$/ },
    handler: (id: string) => (id === ROLLUP_HELPERS ? sharedHelpers() : undefined),
  },
};

export interface ModuleServer {
  onResolve(options: object, resolve: () => object): void;
  onLoad(options: object, load: () => object): void;
}

/** For esbuild and Bun. */
export function serveHelpers(build: ModuleServer): void {
  const place = { path: 'helpers', namespace: 'rangefuse' };
  build.onResolve({ filter: /^\.\/rangefuse-helpers\.virtual$/ }, () => place);
  build.onLoad({ filter: /^helpers$/, namespace: place.namespace }, () => ({
    contents: sharedHelpers(),
    loader: 'js',
  }));
}
