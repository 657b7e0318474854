// Sizes do not vary between runs, so tests can hold them.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import rangefuse from '@rangefuse/transformer/esbuild';
import { generateApp } from '../app/generate.js';
import { type Bundle, bundle, writeFolder } from './bundle.js';

// Inside this package, so that the files resolve the runtime as a user's would.
const root = fileURLToPath(new URL('../../dist/', import.meta.url));
const appFolder = join(root, 'generated-app');
const chainFolder = join(root, 'generated-chain');

const readmeChain = `import { filter, map, pipe, sum } from '@rangefuse/runtime';
export function revenue(orders: { paid: boolean; cents: number }[]) {
  const total = pipe(orders, filter((o) => o.paid), map((o) => o.cents), sum());
  return total;
}`;

export interface Bundles {
  unfused: Bundle;
  fused: Bundle;
  /** Fused with `optimize: 'speed'`. */
  speed: Bundle;
}

export interface Sizes {
  app: Bundles;
  appChains: number;
  readmeChain: Bundles;
}

async function bundlesOf(entry: string): Promise<Bundles> {
  return {
    unfused: await bundle(entry, []),
    fused: await bundle(entry, [rangefuse()]),
    speed: await bundle(entry, [rangefuse({ optimize: 'speed' })]),
  };
}

export async function measureSizes(): Promise<Sizes> {
  const { files, chains } = generateApp();
  await writeFolder(appFolder, files);
  await writeFolder(chainFolder, new Map([['main.ts', readmeChain]]));
  return {
    app: await bundlesOf(join(appFolder, 'main.js')),
    appChains: chains.length,
    readmeChain: await bundlesOf(join(chainFolder, 'main.ts')),
  };
}

/** Writes the measured application's fused bundle, unminified, beside its sources. */
export async function writeReadableBundle(): Promise<string> {
  const path = join(appFolder, 'fused.js');
  const { code } = await bundle(join(appFolder, 'main.js'), [rangefuse()], false);
  await writeFile(path, code);
  return path;
}
