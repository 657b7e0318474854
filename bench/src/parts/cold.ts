import { uniq } from 'es-toolkit';
import { selectCases } from '../catalogue.js';
import { measureFirstCalls } from '../harness/first-call.js';
import { measureSpeed } from '../harness/speed.js';
import { fused } from '../lanes.js';
import type { Options } from '../options.js';
import { origin } from '../report/docs.js';
import { type ByEngine, figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { speedReport } from '../report/speed.js';
import { coldFindings } from '../report/speed-findings.js';
import type { Case } from '../workload.js';
import { chooseNodes, prepareLanes } from './choose.js';
import type { Part } from './part.js';

const legend = `The time of a fused chain over that of the hand-written loop, where the engine has optimised neither.`;

/** Everyday chains over little data: those that an application runs too seldom to optimise. */
function coldCases({ filters, scale }: Options): Case[] {
  const cold = selectCases(filters, scale).filter(
    ({ workload, size }) => workload.suite === 'everyday' && size <= 1000,
  );
  if (cold.length > 0) return cold;
  throw new Error(
    'Cold code is timed on everyday workloads of up to 1,000 elements; none matches.',
  );
}

export const coldPart: Part = async (options) => {
  const { pace, quick, heats = 1 } = options;
  const cases = coldCases(options);
  const workloads = uniq(cases.map(({ workload }) => workload));
  const nodes = chooseNodes(options, ['20', '24']);
  const reports: string[] = [];
  const findings: ByEngine = new Map();
  for (const node of nodes) {
    const lanes = await prepareLanes(options, [fused], node, cases);
    const engine = { ...node, flags: [...node.flags, '--jitless'] };
    const jitless = await measureSpeed({ engine, cases, lanes, pace, heats });
    const firstCall = await measureFirstCalls(workloads, lanes, node, quick ? 3 : 7);
    reports.push(
      speedReport('Speed under `--jitless`', [jitless]),
      speedReport('The first call', [firstCall]),
    );
    findings.set(node.label, coldFindings(jitless, firstCall));
  }
  return {
    details: paragraphs(...reports),
    findings,
    docs: () => ({
      summary: { cold: paragraphs(legend, figuresTable(findings), origin('cold', nodes)) },
    }),
  };
};
