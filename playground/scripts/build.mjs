import { copyFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as esbuild from 'esbuild';

const root = join(import.meta.dirname, '..');

/** The entries of the menu, each with its code. */
export async function readExamples() {
  const read = (name) => readFile(join(root, 'examples', name), 'utf8');
  const menu = JSON.parse(await read('menu.json'));
  return Promise.all(menu.map(async (entry) => ({ ...entry, code: await read(`${entry.id}.ts`) })));
}

/** Writes the static site. The packages must have been built. */
export async function build(outdir = join(root, 'dist')) {
  await esbuild.build({
    absWorkingDir: root,
    entryPoints: {
      page: 'src/page/main.ts',
      style: 'src/page/style.css',
      compiler: 'src/compiler/worker.ts',
      runner: 'src/runner/worker.ts',
      runtime: '@rangefuse/runtime',
      'runtime-async': '@rangefuse/runtime/async',
    },
    define: { EXAMPLES: JSON.stringify(await readExamples()) },
    outdir,
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    legalComments: 'linked',
  });
  await copyFile(join(root, 'src/page/index.html'), join(outdir, 'index.html'));
  return outdir;
}
