import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { fuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { type Compilation, compiledModule, type Lane } from './lanes.js';
import type { Suite } from './workload.js';

export function stripTypes(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(source, { compilerOptions }).outputText;
}

/** Compiles `source` to JavaScript, and throws unless every chain in it became a loop. */
export function fuseWholly(source: string, name: string, { optimize, typed }: Compilation): string {
  const fileName = `${name}.${typed ? 'ts' : 'js'}`;
  const { code, sites } = fuse(typed ? source : stripTypes(source), { fileName, optimize });
  const faults = sites
    .filter((site) => site.status !== 'fused')
    .map((site) => `${fileName}:${site.line}:${site.column} is not fused: ${site.reason}`);
  if (sites.length === 0) faults.push(`${fileName} has no chain that the transformer recognises`);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return stripTypes(code);
}

/** A lane's JavaScript for a suite. A compiled lane is made from the runtime lane's source. */
export async function laneCode({ name, compiled }: Lane, suite: Suite): Promise<string> {
  const file = `${suite}/${compiled ? 'runtime' : name}`;
  const source = await readFile(new URL(`../src/${file}.ts`, import.meta.url), 'utf8');
  return compiled ? fuseWholly(source, file, compiled) : stripTypes(source);
}

/** Writes a compiled lane to where `loadLane` looks for it. */
export async function buildLane(lane: Lane, suite: Suite): Promise<void> {
  const output = compiledModule(lane, suite);
  await mkdir(new URL('.', output), { recursive: true });
  await writeFile(output, await laneCode(lane, suite));
}
