import { selectCases } from '../catalogue.js';
import { measureSpeed } from '../harness/speed.js';
import { covers, lanes as everyLane } from '../lanes.js';
import { drawChart } from '../report/chart.js';
import { origin } from '../report/docs.js';
import { byEngine, figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { lossesToPeers } from '../report/losses.js';
import { speedReport } from '../report/speed.js';
import { peerFindings } from '../report/speed-findings.js';
import { chainTable, laneTable } from '../report/tables.js';
import type { Timing } from '../statistics.js';
import { chooseEngines, prepareLanes } from './choose.js';
import type { Part } from './part.js';

const legend = `Each library's time over that of the hand-written loop, as a mean of the cases that all of them can
run. The fused lanes are timed again beside them, since the largest inputs here are smaller.`;

export const peersPart: Part = async (options) => {
  const { filters, scale, pace, heats = 1 } = options;
  const cases = selectCases(filters, scale === 'full' ? scale : 'small').filter(
    ({ workload }) => workload.suite !== 'iterables',
  );
  const usual = everyLane.filter((lane) => covers(lane, 'everyday'));
  const engines = chooseEngines(options, ['24']);
  const timings: Timing[] = [];
  for (const engine of engines) {
    const lanes = await prepareLanes(options, usual, engine, cases);
    timings.push(await measureSpeed({ engine, cases, lanes, pace, heats }));
  }
  const findings = byEngine(timings, peerFindings);
  const [first] = timings;
  return {
    details: speedReport('Peers', timings),
    findings,
    docs: () => ({
      summary: {
        peers: paragraphs(
          legend,
          laneTable(timings),
          figuresTable(findings),
          origin('peers', engines),
        ),
        'peers-losses': lossesToPeers(timings),
      },
      tables: { peers: paragraphs(chainTable(first), origin('peers', [first.engine])) },
      chart: drawChart(first.rows, first.lanes, first.engine.release),
    }),
  };
};
