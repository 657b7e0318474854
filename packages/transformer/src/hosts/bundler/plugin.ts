import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createUnplugin, type NativeBuildContext, type UnpluginOptions } from 'unplugin';
import { checkOptions, type Options, RUNTIME_MODULES } from '../../options.js';
import { problemsOf } from '../problems.js';
import { transformText } from '../text/transform.js';
import { reportProblems } from './diagnostics.js';
import { ASSET_ID, readModuleId, SCRIPT_ID } from './module-id.js';

type EsbuildLoader = 'js' | 'jsx' | 'ts' | 'tsx';

const ESBUILD_SCRIPT_LOADERS: readonly string[] = ['js', 'jsx', 'ts', 'tsx'];

/** The loader that esbuild would pick by itself: that of the longest configured extension. */
function esbuildLoaderOf(path: string, configured: Record<string, string> = {}): string {
  const parts = basename(path).split('.');
  const extensions = parts.slice(1).map((_, index) => `.${parts.slice(index + 1).join('.')}`);
  const own = extensions.map((extension) => configured[extension]).find(Boolean);
  return own ?? parts[parts.length - 1].replace(/^[cm]/, '');
}

/** Whether the bundler is set up to take this script as text or as a file. */
function isAsset(native: NativeBuildContext | undefined, path: string): boolean {
  if (native?.framework === 'esbuild') {
    const loader = esbuildLoaderOf(path, native.build.initialOptions.loader);
    return !ESBUILD_SCRIPT_LOADERS.includes(loader);
  }
  if (native?.framework !== 'webpack' && native?.framework !== 'rspack') return false;
  return native.loaderContext?._module?.type?.startsWith('asset') ?? false;
}

/** The one plugin behind every bundler's entry point. */
export const plugin = createUnplugin<Options | undefined, false>((given = {}, { framework }) => {
  const options = checkOptions(given);
  let esbuildLoaders: Record<string, string> | undefined;
  const definition: UnpluginOptions = {
    name: 'rangefuse',
    enforce: 'pre',
    transform: {
      filter: {
        id: { include: SCRIPT_ID, exclude: ASSET_ID },
        code: [...RUNTIME_MODULES, ...options.modules],
      },
      handler(text, id) {
        const { path, parseAs, isDependency } = readModuleId(id);
        if (isAsset(this.getNativeBuildContext?.(), path)) return undefined;
        // A dependency is fused too, but its chains are not the user's to change.
        const strict = options.strict && !isDependency;
        const result = transformText(text, parseAs, { ...options, strict });
        const problems = problemsOf(result, strict);
        reportProblems(this, framework, path, problems);
        // esbuild prints a warning only if it comes with the contents of the file.
        const carriesWarning = framework === 'esbuild' && problems.length > 0;
        if (result.code === text && !carriesWarning) return undefined;
        const source = framework === 'esbuild' ? pathToFileURL(path).href : path;
        const { names, mappings } = result.map();
        const map = { version: 3, sources: [source], sourcesContent: [text], names, mappings };
        return { code: result.code, map };
      },
    },
    esbuild: {
      config({ loader }) {
        esbuildLoaders = loader;
      },
      loader: (_: string, path: string) => esbuildLoaderOf(path, esbuildLoaders) as EsbuildLoader,
    },
  };
  return definition;
});
