import { readFile, writeFile } from 'node:fs/promises';
import { fuseWholly } from '../fuse-lane.js';
import { duel } from '../harness/duel.js';
import { showProgress } from '../progress.js';
import { origin } from '../report/docs.js';
import { atLeast, atMost, type Finding, times } from '../report/findings.js';
import { figureTable, formatRatio, paragraphs } from '../report/format.js';
import { chooseNodes } from './choose.js';
import type { Part } from './part.js';

const lanes = {
  fused: 'Fused',
  runtime: 'Runtime',
  fxts: 'FxTS',
  ix: 'IxJS',
  'core-js': 'core-js',
  'node-streams': 'Node streams',
};

const workloads = [
  { name: 'rows', label: 'Rows from a generator', goal: 1.2 },
  { name: 'pages', label: 'Pages of 100 rows', goal: 1.6 },
  { name: 'lines', label: "A file's lines", goal: 0.5 },
];

const legend =
  'The time over that of a hand-written `for await`. For lines, that loop reads from `readline`.';

const moduleOf = (name: string): URL => new URL(`../async/${name}.js`, import.meta.url);

/** For each lane, its ratio in each workload. */
type Ratios = Map<string, number>[];

function findingsOf([fused, runtime, ...peers]: Ratios): Finding[] {
  return workloads.flatMap(({ name, label, goal }) => {
    const ratioIn = (lane: Map<string, number>): number => lane.get(name) as number;
    const lead = Math.min(...peers.map(ratioIn)) / ratioIn(runtime);
    return [
      atMost(label, ratioIn(fused), goal),
      atLeast(`${label}: the runtime beats the best peer by`, lead, 1, times),
    ];
  });
}

export const asyncPart: Part = async (options) => {
  const source = await readFile(new URL('../../src/async/runtime.ts', import.meta.url), 'utf8');
  await writeFile(
    moduleOf('fused'),
    await fuseWholly(source, 'async', { optimize: 'size', typed: true }),
  );
  const engines = chooseNodes(options, ['20', '24']);
  const measured = engines.map((engine) => {
    const ratios = Object.keys(lanes).map((name) => {
      showProgress(`async: ${name} on ${engine.label}`);
      const modules = {
        workloads: moduleOf('workloads'),
        baseline: moduleOf('hand'),
        lane: moduleOf(name),
      };
      return duel(engine, modules, name === 'fused' ? (options.heats ?? 3) : 1);
    });
    return { engine, ratios };
  });
  const table = figureTable([
    ['Source', ...Object.values(lanes)],
    ...measured.flatMap(({ engine, ratios }) =>
      workloads.map(({ name, label }) => [
        `${label}, ${engine.label}`,
        ...ratios.map((lane) => formatRatio(lane.get(name) as number)),
      ]),
    ),
  ]);
  return {
    details: paragraphs(legend, table),
    findings: new Map(measured.map(({ engine, ratios }) => [engine.label, findingsOf(ratios)])),
    docs: () => ({ summary: { async: paragraphs(legend, table, origin('async', engines)) } }),
  };
};
