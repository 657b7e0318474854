// Bundles a small project with esbuild, in a folder from which the packages can be imported.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import rangefuse from '@rangefuse/transformer/esbuild';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';

const HOME = join(import.meta.dirname, '../dist');

/** A folder with `files` that lasts for the running test. */
export function folderWith(files: Record<string, string>): string {
  mkdirSync(HOME, { recursive: true });
  const folder = mkdtempSync(join(HOME, 'project-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** Bundles the first of `files`, under `strict` unless `options` say otherwise. With `false`, it is not fused. */
export async function bundle(files: Record<string, string>, options: object | false = {}) {
  const { metafile, warnings, outputFiles } = await build({
    entryPoints: [join(folderWith(files), Object.keys(files)[0])],
    plugins: options ? [rangefuse({ strict: true, ...options })] : [],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const paths = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const runtime = paths.filter((path) => path.includes('runtime/dist/'));
  const [{ text }] = outputFiles;
  return {
    text,
    warnings,
    /** The runtime's files that it holds a part of. */
    runtime,
    holdsView: runtime.some((path) => path.endsWith('/view/view.js')),
    load: () => import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(text)}`),
  };
}
