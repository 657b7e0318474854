import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { fuse as ownFuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { type Compilation, compiledModule, type Lane } from './lanes.js';
import type { Suite } from './workload.js';

function stripTypes(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

async function fuseOf(checkout: string): Promise<typeof ownFuse> {
  const entry = join(checkout, 'packages/transformer/dist/esm/index.js');
  if (!existsSync(entry))
    throw new Error(`${checkout} is not a built checkout: it has no ${entry}.`);
  return (await import(pathToFileURL(entry).href)).fuse;
}

/** Compiles `source` to JavaScript, and throws unless every chain in it became a loop. */
export async function fuseWholly(
  source: string,
  name: string,
  { optimize, typed, checkout }: Compilation,
): Promise<string> {
  const fuse = checkout ? await fuseOf(checkout) : ownFuse;
  const fileName = `${name}.${typed ? 'ts' : 'js'}`;
  const { code, sites } = fuse(typed ? source : stripTypes(source), { fileName, optimize });
  const faults = sites
    .filter((site) => site.status !== 'fused')
    .map((site) => `${fileName}:${site.line}:${site.column} is not fused: ${site.reason}`);
  if (sites.length === 0) faults.push(`${fileName} has no chain that the transformer recognises`);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return stripTypes(code);
}

/** Compiles the runtime lane's source to where `loadLane` looks for `lane`, if that is a fused one. */
export async function buildLane(lane: Lane, suite: Suite): Promise<void> {
  if (!lane.compiled) return;
  const file = `${suite}/runtime`;
  const source = await readFile(new URL(`../src/${file}.ts`, import.meta.url), 'utf8');
  const output = compiledModule(lane, suite);
  await mkdir(new URL('.', output), { recursive: true });
  await writeFile(output, await fuseWholly(source, file, lane.compiled));
}
