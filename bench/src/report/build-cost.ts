import { median } from 'simple-statistics';
import type { BuildCost } from '../build-cost/measure.js';
import {
  figureTable,
  formatCount,
  formatTime,
  paragraphs,
  type Target,
  targetTable,
} from './format.js';

const legend = `Wall time of a full \`tspc\` build of a generated project, without and with the plugin in turn. What the
plugin adds is the median over those pairs of builds, with their range. Linearity is judged on the
emit phase alone, because the plugin runs there.`;

const shares = ({ pairs }: BuildCost): number[] =>
  pairs.map(({ plain, fused }) => fused.wallMs / plain.wallMs - 1);

const addedPerChain = ({ pairs, chains }: BuildCost): number =>
  median(pairs.map(({ plain, fused }) => fused.emitMs - plain.emitMs)) / chains;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

export function buildTargets([small, large]: BuildCost[]): Target[] {
  const share = median(shares(small));
  const [before, after] = [small, large].map(addedPerChain);
  return [
    {
      what: `time added to \`tspc\` on ${formatCount(small.files)} files`,
      goal: 'under 10%',
      measured: percent(share),
      met: share < 0.1,
    },
    {
      what: `emit time added per chain on ${formatCount(large.files)} files`,
      goal: `linear: at most 1.25× that on ${formatCount(small.files)}`,
      measured: `${after.toFixed(3)} ms against ${before.toFixed(3)} ms`,
      met: after <= 1.25 * Math.max(before, 0),
    },
  ];
}

export function buildCostReport(costs: BuildCost[]): string {
  const body = costs.map((cost) => [
    formatCount(cost.files),
    formatCount(cost.chains),
    String(cost.pairs.length),
    formatTime(median(cost.pairs.map((pair) => pair.plain.wallMs))),
    formatTime(median(cost.pairs.map((pair) => pair.fused.wallMs))),
    percent(median(shares(cost))),
    `${percent(Math.min(...shares(cost)))} to ${percent(Math.max(...shares(cost)))}`,
  ]);
  const headings = ['Files', 'Chains', 'Pairs', 'Without', 'With', 'Added', 'Range'];
  return paragraphs(legend, figureTable([headings, ...body]), targetTable(buildTargets(costs)));
}
