import { maxBy } from 'es-toolkit';
import { fused, type Lane, runtime } from '../lanes.js';
import {
  bestPeer,
  meanOver,
  type Row,
  sharedRows,
  slowerBeyondNoise,
  speedUp,
} from '../statistics.js';
import { caseLabel, formatRatio, type Target } from './format.js';

const fusedRatio = (row: Row): number | undefined => row.figures.get(fused)?.ratio;

function worstCase(what: string, rows: Row[], limit: number): Target[] {
  const worst = maxBy(sharedRows(rows, [fused]), (row) => fusedRatio(row) ?? 0);
  const ratio = worst && fusedRatio(worst);
  if (!worst || ratio === undefined) return [];
  const measured = `${formatRatio(ratio)} (${caseLabel(worst)})`;
  return [{ what, goal: `at most ${limit}`, measured, met: ratio <= limit }];
}

function fusedAgainstHand(rows: Row[]): Target[] {
  const overall = meanOver(rows, fusedRatio);
  if (!overall) return [];
  const headline = rows.filter((row) => row.name === 'filterMapSum' && row.size >= 16);
  return [
    {
      what: 'fused over hand-written, geometric mean',
      goal: 'at most 1.0',
      measured: `${formatRatio(overall.mean)} (${overall.count} cases)`,
      met: overall.mean <= 1,
    },
    ...worstCase('fused over hand-written, worst case', rows, 1.15),
    ...worstCase('the same for filterMapSum, from 16 elements', headline, 1.1),
  ];
}

function losesToPeer(row: Row): boolean {
  const own = row.figures.get(fused);
  const peer = bestPeer(row);
  const theirs = peer && row.figures.get(peer);
  return own !== undefined && theirs !== undefined && slowerBeyondNoise(own, theirs);
}

function fusedAgainstPeers(rows: Row[]): Target[] {
  const overall = meanOver(rows, (row) => speedUp(row, fused, bestPeer(row)));
  if (!overall) return [];
  const losses = rows.filter(losesToPeer);
  return [
    {
      what: 'cases where fused loses to the best peer beyond noise',
      goal: 'none',
      measured: losses.map(caseLabel).join('; ') || 'none',
      met: losses.length === 0,
    },
    {
      what: 'speed-up of fused over the best peer, geometric mean',
      goal: 'at least 5×',
      measured: `${formatRatio(overall.mean)}× (${overall.count} cases)`,
      met: overall.mean >= 5,
    },
  ];
}

function runtimeAgainst(peer: Lane, rows: Row[]): Target[] {
  const overall = meanOver(rows, (row) => speedUp(row, runtime, peer));
  if (!overall) return [];
  return [
    {
      what: `speed-up of the runtime over ${peer.label}, geometric mean`,
      goal: 'above 1×',
      measured: `${formatRatio(overall.mean)}× (${overall.count} cases)`,
      met: overall.mean > 1,
    },
  ];
}

/** The targets that the lanes of this run can speak to. Each pair is compared on what both ran. */
export function speedTargets(rows: Row[], lanes: readonly Lane[]): Target[] {
  return [
    ...fusedAgainstHand(rows),
    ...fusedAgainstPeers(rows),
    ...lanes.filter((lane) => lane.peer).flatMap((peer) => runtimeAgainst(peer, rows)),
  ];
}
