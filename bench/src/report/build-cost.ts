import { median } from 'simple-statistics';
import type { BuildCost, Variant } from '../build-cost/measure.js';
import { atMost, type Finding } from './findings.js';
import { figureTable, formatCount, formatTime, paragraphs } from './format.js';

const shares = ({ rounds }: BuildCost, variant: Variant): number[] =>
  rounds.map((round) => round[variant].wallMs / round.plain.wallMs - 1);

/** Scaling is judged on the emit phase alone, because the plugin runs there. */
const addedPerChain = ({ rounds, chains }: BuildCost): number =>
  median(rounds.map(({ plain, inline }) => inline.emitMs - plain.emitMs)) / chains;

const percent = (share: number): string => `${(100 * share).toFixed(0)}%`;

export function buildFindings([small, large]: BuildCost[]): Finding[] {
  const files = formatCount(small.files);
  const added = [
    atMost(
      `Time added to \`tspc\`, ${files} files`,
      median(shares(small, 'inline')),
      0.35,
      percent,
    ),
    atMost("The same with `helpers: 'import'`", median(shares(small, 'import')), 0.25, percent),
  ];
  if (!large) return added;
  const what = `Emit time added per chain, ${formatCount(large.files)} files over ${files}`;
  return [...added, atMost(what, addedPerChain(large) / Math.abs(addedPerChain(small)), 1.25)];
}

export function buildCostReport(cost: BuildCost): string {
  const { files, chains, rounds } = cost;
  const legend = `A full \`tspc\` build of ${formatCount(files)} files that hold ${formatCount(chains)} chains and little else. Each figure is the
median of ${rounds.length} rounds, and each round builds in all three ways.`;
  const time = (variant: Variant): string =>
    formatTime(median(rounds.map((round) => round[variant].wallMs)));
  const added = (variant: Variant): string[] => {
    const all = shares(cost, variant);
    return [percent(median(all)), `${percent(Math.min(...all))} to ${percent(Math.max(...all))}`];
  };
  return paragraphs(
    legend,
    figureTable([
      ['Build', 'Time', 'Added', 'Range'],
      ['Without the plugin', time('plain'), '', ''],
      ['With the plugin', time('inline'), ...added('inline')],
      ["With `helpers: 'import'`", time('import'), ...added('import')],
    ]),
  );
}
