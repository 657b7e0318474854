// Sizes do not vary between runs, so tests can hold them.
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, transformSync } from 'esbuild';
import ts from 'typescript';
// `fuse()` gives a whole file, and this function each chain's own loop too.
import { transformText } from '../../../packages/transformer/dist/esm/hosts/text/transform.js';
import { fuseWholly, laneCode } from '../fuse-lane.js';
import { fused, hand, type Lane, speed, untyped } from '../lanes.js';
import type { Suite } from '../workload.js';

const readmeChain = `import { filter, map, pipe, sum } from '@rangefuse/runtime';
export function revenue(orders: { paid: boolean; cents: number }[]) {
  const total = pipe(orders, filter((o) => o.paid), map((o) => o.cents), sum());
  return total;
}`;

const exampleFile = new URL('../../../examples/orders/src/report.ts', import.meta.url);

/** A module, minified with all that it uses of the runtime. */
async function bundled(contents: string): Promise<Uint8Array> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].contents;
}

function minifiedBytes(code: string): number {
  return Buffer.byteLength(transformSync(code, { minify: true, format: 'esm' }).code);
}

export interface LaneSizes {
  /** The default mode. */
  typed: number;
  /** The default mode, given the file with its types stripped. */
  untyped: number;
  speed: number;
  /** The default mode, with what it still imports from the runtime. */
  bundled: number;
}

/** The everyday lane's minified size, helpers included, over that of its hand-written twin. */
export async function everydaySizeRatios(): Promise<LaneSizes> {
  const code = (lane: Lane): Promise<string> => laneCode(lane, 'everyday');
  const byHand = minifiedBytes(await code(hand));
  const typed = await code(fused);
  return {
    typed: minifiedBytes(typed) / byHand,
    untyped: minifiedBytes(await code(untyped)) / byHand,
    speed: minifiedBytes(await code(speed)) / byHand,
    bundled: (await bundled(typed)).length / byHand,
  };
}

/** The minified size of each function of a lane, by its name, without the helpers that they share. */
export async function bytesByChain(lane: Lane, suite: Suite): Promise<Map<string, number>> {
  const wrapped = (member: string): number => minifiedBytes(`export default {${member}}`);
  const code = await laneCode(lane, suite);
  const { statements } = ts.createSourceFile('lane.js', code, ts.ScriptTarget.ESNext, true);
  const table = statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find(({ name }) => name.getText() === 'implementations')?.initializer;
  if (!table || !ts.isObjectLiteralExpression(table)) {
    throw new Error(`The ${lane.name} lane of ${suite} has no table of implementations.`);
  }
  const empty = wrapped('');
  return new Map(
    table.properties.map((member) => [
      member.name?.getText() ?? '',
      wrapped(member.getText()) - empty,
    ]),
  );
}

/** The lines that the first chain of a file becomes, without helpers. */
function loopLines(source: string): number {
  const loop = transformText(source, 'chain.ts', {}).chains[0]?.loop();
  if (!loop) throw new Error(`This chain is not fused:\n${source}`);
  return loop.trim().split('\n').length;
}

export interface Sizes {
  everyday: LaneSizes;
  readmeLines: number;
  exampleLines: number;
  /** The README's chain, bundled and gzipped. */
  bundleBytes: number;
}

export async function measureSizes(): Promise<Sizes> {
  const code = fuseWholly(readmeChain, 'readme', { optimize: 'size', typed: true });
  return {
    everyday: await everydaySizeRatios(),
    readmeLines: loopLines(readmeChain),
    exampleLines: loopLines(await readFile(exampleFile, 'utf8')),
    bundleBytes: gzipSync(await bundled(code)).length,
  };
}
