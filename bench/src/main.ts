import { type Options, type PartName, parseOptions, usage } from './options.js';
import { algorithmsPart } from './parts/algorithms.js';
import { asyncPart } from './parts/async.js';
import { buildPart } from './parts/build.js';
import { coldPart } from './parts/cold.js';
import { memoryPart } from './parts/memory.js';
import type { Part } from './parts/part.js';
import { peersPart } from './parts/peers.js';
import { sizePart } from './parts/size.js';
import { bunPart, speedPart } from './parts/speed.js';
import { splitPart } from './parts/split.js';
import { showProgress } from './progress.js';
import { writeDocs } from './report/docs.js';
import { targetsTable } from './report/findings.js';
import { formatTime, paragraphs } from './report/format.js';

const parts: Record<PartName, Part> = {
  size: sizePart,
  build: buildPart,
  speed: speedPart,
  peers: peersPart,
  algorithms: algorithmsPart,
  async: asyncPart,
  split: splitPart,
  cold: coldPart,
  memory: memoryPart,
  bun: bunPart,
};

function fail(error: unknown): void {
  showProgress('');
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

async function runPart(name: PartName, options: Options): Promise<void> {
  const start = performance.now();
  const { details, findings, docs } = await parts[name](options);
  showProgress('');
  const took = `The ${name} part took ${formatTime(performance.now() - start)}.\n`;
  console.log(paragraphs(details, targetsTable(findings), took));
  if (options.write) await writeDocs(docs());
}

async function main(args: string[]): Promise<void> {
  const options = parseOptions(args);
  if (options.help) return console.log(usage);
  // One part's failure does not cost the figures of the others.
  for (const name of options.parts) await runPart(name, options).catch(fail);
}

await main(process.argv.slice(2)).catch(fail);
