// Joins the transformer's compiled modules into a few files for each format. A plugin then starts
// sooner, and a call from one module to another is no longer a lookup in `exports`.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { rollup } from 'rollup';

/** Beside the package's exports, these are loaded by their path. The playground takes the last two. */
const LOADED_BY_PATH = [
  'hosts/bundler/engine.js',
  'hosts/node/thread-hooks.js',
  'hosts/text/transform.js',
  'options.js',
];

/** The command runs only as an ES module. */
const COMMAND = 'cli/main.js';

function slashed(path) {
  return path.split(sep).join('/');
}

/** `import.meta.dirname` goes on meaning the folder of the module, whichever file holds it. */
function keepFolders(esm) {
  return {
    name: 'keep-folders',
    resolveImportMeta(property, { chunkId, moduleId, format }) {
      if (property !== 'dirname') return null;
      const here = format === 'cjs' ? '__dirname' : 'import.meta.dirname';
      const path = slashed(relative(dirname(join(esm, chunkId)), dirname(moduleId)));
      return path ? `(${here} + ${JSON.stringify(`/${path}`)})` : here;
    },
  };
}

async function chunksOf(esm, entries, format) {
  const bundle = await rollup({
    input: Object.fromEntries(entries.map((it) => [it.replace(/\.js$/, ''), join(esm, it)])),
    external: (id) => id.endsWith('.cjs') || !(id.startsWith('.') || isAbsolute(id)),
    treeshake: false,
    plugins: [keepFolders(esm)],
  });
  const { output } = await bundle.generate({
    format,
    chunkFileNames: 'chunks/[name].js',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    generatedCode: 'es2015',
    exports: 'named',
    esModule: true,
    externalLiveBindings: false,
    interop: (id) => (id?.endsWith('.cjs') ? 'default' : 'auto'),
  });
  return output;
}

/** Replaces the `modules` in `dist/esm`. `exported` has the paths of the entry points among them. */
export async function bundleTransformer(dist, modules, exported) {
  const esm = join(dist, 'esm');
  const entries = [...exported, ...LOADED_BY_PATH];
  const formats = {
    esm: await chunksOf(esm, [...entries, COMMAND], 'es'),
    cjs: await chunksOf(esm, entries, 'cjs'),
  };
  for (const file of modules) await rm(file);
  for (const [folder, chunks] of Object.entries(formats)) {
    for (const { fileName, code } of chunks) {
      const file = join(dist, folder, fileName);
      await mkdir(dirname(file), { recursive: true });
      await writeFile(file, code);
    }
  }
}
