import { algorithmsWorkloads } from '../algorithms/workloads.js';
import { selectCases } from '../catalogue.js';
import { fused } from '../lanes.js';
import { origin } from '../report/docs.js';
import { byEngine, figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { speedReport } from '../report/speed.js';
import { algorithmFindings } from '../report/speed-findings.js';
import { chooseEngines } from './choose.js';
import type { Part } from './part.js';
import { timeFusedLanes } from './speed.js';

const legend = `The time of rangefuse over that of the alternative, as a mean of 1,000 and 100,000 elements. The short lists differ from call to call, so that the processor cannot learn their branches.`;

const baselines =
  'Here the hand-written lane calls tinyqueue for heap, and quickselect for nthElement.';

export const algorithmsPart: Part = async (options) => {
  const cases = selectCases([], options.scale, algorithmsWorkloads);
  const engines = chooseEngines(options, ['20', '24']);
  const timings = await timeFusedLanes(options, engines, [fused], cases);
  const findings = byEngine(timings, algorithmFindings);
  return {
    details: paragraphs(speedReport('Algorithms', timings), baselines),
    findings,
    docs: () => ({
      summary: {
        algorithms: paragraphs(legend, figuresTable(findings), origin('algorithms', engines)),
      },
    }),
  };
};
