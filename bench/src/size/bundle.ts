import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';

export interface Bundle {
  code: string;
  bytes: number;
  gzippedBytes: number;
  /** Whether any of the runtime's base class of views is in it. */
  holdsView: boolean;
}

const viewModule = /\/runtime\/.*\/core\/view\/view\.js$/;

/** Replaces `folder` with one that holds `files`. */
export async function writeFolder(folder: string, files: Map<string, string>): Promise<void> {
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  for (const [name, text] of files) await writeFile(join(folder, name), text);
}

/** `entry` with everything that it imports, the runtime and any helpers included. */
export async function bundle(entry: string, plugins: Plugin[], minify = true): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    format: 'esm',
    metafile: true,
    write: false,
    minify,
    plugins,
  });
  const [{ text, contents }] = outputFiles;
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: text,
    bytes: contents.length,
    gzippedBytes: gzipSync(contents).length,
    holdsView: Object.entries(inputs).some(
      ([path, { bytesInOutput }]) => viewModule.test(path) && bytesInOutput > 0,
    ),
  };
}
