import { basename, dirname } from 'node:path';
import { readText } from '../shared/files.js';
import { isError, type Problem } from '../shared/problems.js';
import { locationOf } from './diagnostics.js';
import type { Fuser, Resolve } from './fuser.js';
import { loadEngine } from './load-engine.js';
import { ASSET_ID, SCRIPT_PATH } from './module-id.js';
import { ESBUILD_HELPERS, type ModuleServer, serveHelpers } from './shared-helpers.js';

type Loaders = Record<string, string>;

interface Located {
  path: string;
  namespace: string;
  suffix: string;
}

export interface EsbuildBuild {
  initialOptions: { loader?: Loaders; bundle?: boolean };
  resolve(specifier: string, options: object): Promise<Located & { external: boolean }>;
  onStart(start: () => void): void;
  onResolve: ModuleServer['onResolve'];
  onLoad(
    options: object,
    load: (file: Located & { with?: { type?: string } }) => Promise<object | undefined>,
  ): void;
}

/** The loader that esbuild would pick, that of the longest configured extension, if it is for code. */
export function scriptLoaderOf(path: string, configured: Loaders = {}): string | undefined {
  const parts = basename(path).split('.');
  const extensions = parts.slice(1).map((_, index) => `.${parts.slice(index + 1).join('.')}`);
  const own = extensions.map((extension) => configured[extension]).find(Boolean);
  const loader = own ?? parts[parts.length - 1].replace(/^[cm]/, '');
  return /^[jt]sx?$/.test(loader) ? loader : undefined;
}

export function setUpEsbuild(fuser: Fuser, build: EsbuildBuild): void {
  const resolve: Resolve = async (specifier, importer) => {
    const from = { importer, namespace: 'file', resolveDir: dirname(importer) };
    const found = await build.resolve(specifier, { ...from, kind: 'import-statement' });
    return found.namespace === 'file' && !found.external && !found.suffix ? found.path : undefined;
  };
  const sharedHelpers = build.initialOptions.bundle ? ESBUILD_HELPERS : undefined;
  serveHelpers(build);
  build.onStart(() => fuser.startBuild());
  build.onLoad({ filter: SCRIPT_PATH, namespace: 'file' }, async (file) => {
    const { path } = file;
    const loader = scriptLoaderOf(path, build.initialOptions.loader);
    if (!loader || file.with?.type || ASSET_ID.test(file.suffix)) return undefined;
    // Another plugin may load a path that is not on the disk.
    const text = readText(path) ?? '';
    if (!fuser.concerns(text, path)) return undefined;
    const fused = await fuser.fuse({ text, path, sharedHelpers }, resolve);
    const { output, problems, barrels } = fuser.unlessRunes(fused);
    const messageOf = (problem: Problem) => ({
      text: problem.message,
      location: locationOf(problem, path),
    });
    // esbuild prints a warning only if it comes with the contents of the file.
    const unchanged = problems.length > 0 ? text : undefined;
    return {
      contents: output ? loadEngine().withInlineMap(output, { text, path }) : unchanged,
      loader,
      errors: problems.filter(isError).map(messageOf),
      warnings: problems.filter((problem) => !isError(problem)).map(messageOf),
      watchFiles: barrels,
    };
  });
}
