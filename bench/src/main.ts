import { measureBuildCost } from './build-cost/measure.js';
import { describeHardware, type Engine, findEngine } from './engine.js';
import { measureMemory } from './harness/memory.js';
import { measureSpeed } from './harness/speed.js';
import { fused, hand, type Lane, lanes, runsOn } from './lanes.js';
import { type Options, parseOptions, usage } from './options.js';
import { showProgress } from './progress.js';
import { buildCostReport } from './report/build-cost.js';
import { drawChart } from './report/chart.js';
import { paragraphs } from './report/format.js';
import { memoryReport } from './report/memory.js';
import { saveInDocs, saveSection } from './report/page.js';
import { speedReport } from './report/speed.js';
import { fullSize } from './stream/workloads.js';

const args = process.argv.slice(2);

async function publish(
  title: string,
  report: string,
  options: Options,
  engine: Engine,
): Promise<void> {
  const major = Number.parseInt(engine.version, 10);
  const command = ['npm run bench', ...(args.length > 0 ? ['--', ...args] : [])].join(' ');
  const section = paragraphs(
    `### ${title} on Node ${major}`,
    `\`${command}\` on Node ${engine.version}; ${describeHardware()}.`,
    report,
  );
  showProgress('');
  console.log(`${section}\n`);
  if (options.write)
    await saveSection(`${title.toLowerCase().replace(' ', '-')}-node-${major}`, section);
}

/** The lanes asked for, or else those of `defaults` that this Node can run, ready to load. */
async function prepareLanes(
  defaults: readonly Lane[],
  options: Options,
  engine: Engine,
): Promise<Lane[]> {
  const unfit = options.lanes?.find((lane) => !runsOn(lane, engine.version));
  if (unfit)
    throw new Error(`The ${unfit.name} lane needs Node ${unfit.sinceNode}: add --node 24.`);
  const chosen =
    options.lanes ?? defaults.filter((lane) => lane !== hand && runsOn(lane, engine.version));
  if (chosen.includes(fused)) {
    // Loading the compiler takes a second, which a run without this lane need not wait for.
    const { buildFusedLane } = await import('./fuse-lane.js');
    await buildFusedLane();
  }
  return chosen;
}

async function benchSpeed(options: Options, engine: Engine): Promise<void> {
  const chosen = await prepareLanes(lanes, options, engine);
  const rows = await measureSpeed({ ...options, lanes: chosen, execPath: engine.execPath });
  await publish('Speed', speedReport(rows, chosen), options, engine);
  if (options.write)
    await saveInDocs('performance.svg', drawChart(rows, chosen, `Node ${engine.version}`));
}

async function benchMemory(options: Options, engine: Engine): Promise<void> {
  const own = (await prepareLanes([fused], options, engine)).filter((lane) => !lane.peer);
  const chosen = [hand, ...own];
  const largest = options.quick ? fullSize / 100 : fullSize;
  const sizes = [largest / 10, largest];
  const rows = await measureMemory(chosen, sizes, engine.execPath);
  await publish('Memory', memoryReport(rows, chosen, sizes), options, engine);
}

async function benchBuildCost(options: Options, engine: Engine): Promise<void> {
  const files = options.quick ? 20 : 500;
  const costs = [
    measureBuildCost(files, options.quick ? 1 : 3, engine.execPath),
    measureBuildCost(10 * files, 1, engine.execPath),
  ];
  await publish('Build cost', buildCostReport(costs), options, engine);
}

async function main(): Promise<void> {
  const options = parseOptions(args);
  if (options.help) return console.log(usage);
  const engine = findEngine(options.node);
  if (options.cases.length > 0) await benchSpeed(options, engine);
  if (options.memory) await benchMemory(options, engine);
  if (options.build) await benchBuildCost(options, engine);
}

try {
  await main();
} catch (error) {
  showProgress('');
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
