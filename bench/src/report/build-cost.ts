import { median } from 'simple-statistics';
import type { BuildCost } from '../build-cost/measure.js';
import { atMost, type Finding } from './findings.js';
import { figureTable, formatCount, formatTime, paragraphs } from './format.js';

const legend = `Wall time of a full \`tspc\` build of a generated project, without and with the plugin in turn. What the
plugin adds is the median over those pairs of builds, with their range. Scaling is judged on the
emit phase alone, because the plugin runs there.`;

const shares = ({ pairs }: BuildCost): number[] =>
  pairs.map(({ plain, fused }) => fused.wallMs / plain.wallMs - 1);

const addedPerChain = ({ pairs, chains }: BuildCost): number =>
  median(pairs.map(({ plain, fused }) => fused.emitMs - plain.emitMs)) / chains;

const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;

export function buildFindings([small, large]: BuildCost[]): Finding[] {
  const files = formatCount(small.files);
  const added = atMost(
    `Time added to \`tspc\`, ${files} files`,
    median(shares(small)),
    0.3,
    percent,
  );
  if (!large) return [added];
  const what = `Emit time added per chain, ${formatCount(large.files)} files over ${files}`;
  return [added, atMost(what, addedPerChain(large) / Math.abs(addedPerChain(small)), 1.25)];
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
  return paragraphs(legend, figureTable([headings, ...body]));
}
