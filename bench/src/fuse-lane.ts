import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { fuse } from '@rangefuse/transformer';
import ts from 'typescript';
import { suites } from './catalogue.js';
import { fusedModule } from './lanes.js';

/** Compiles `source` to JavaScript, and throws unless every chain in it became a loop. */
export function fuseWholly(source: string, fileName: string): string {
  const { code, sites } = fuse(source, { fileName });
  const faults = sites
    .filter((site) => site.status !== 'fused')
    .map((site) => `${fileName}:${site.line}:${site.column} is not fused: ${site.reason}`);
  if (sites.length === 0) faults.push(`${fileName} has no chain that the transformer recognises`);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

/** Makes the fused lane from the source files of the runtime lane. */
export async function buildFusedLane(): Promise<void> {
  for (const suite of suites) {
    const fileName = fileURLToPath(new URL(`../src/${suite}/runtime.ts`, import.meta.url));
    const output = fusedModule(suite);
    await mkdir(new URL('.', output), { recursive: true });
    await writeFile(output, fuseWholly(await readFile(fileName, 'utf8'), fileName));
  }
}
