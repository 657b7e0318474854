import { orderBy } from 'es-toolkit';
import { fused } from '../lanes.js';
import type { Timing } from '../measure.js';
import { bestPeer, type Row, slowerBeyondNoise } from '../statistics.js';
import { caseLabel, formatRatio } from './format.js';

const tolerated = 1.15;
const mostListed = 5;

type Loss = (row: Row) => { factor: number; rival?: string } | undefined;

const toHand: Loss = (row) => {
  const factor = row.figures.get(fused)?.ratio ?? 0;
  return factor > tolerated ? { factor } : undefined;
};

const toPeer: Loss = (row) => {
  const own = row.figures.get(fused);
  const peer = bestPeer(row);
  const theirs = peer && row.figures.get(peer);
  if (!own || !theirs || !slowerBeyondNoise(own, theirs)) return undefined;
  return { factor: own.ratio / theirs.ratio, rival: peer.label };
};

function worstOf(rows: Row[], loss: Loss): string {
  const losses = rows.flatMap((row) => {
    const found = loss(row);
    return found ? [{ ...found, row }] : [];
  });
  const listed = orderBy(losses, ['factor'], ['desc'])
    .slice(0, mostListed)
    .map(
      ({ row, factor, rival }) =>
        `${caseLabel(row)} (${formatRatio(factor)}×${rival ? ` ${rival}` : ''})`,
    );
  if (losses.length > mostListed) listed.push(`${losses.length - mostListed} more`);
  return listed.join('; ') || 'none';
}

/** The cases in which the default mode is slower than the hand-written loop or than a peer. */
export function lossList(timings: Timing[]): string {
  const lines = timings.map(({ engine, lanes, rows }) => {
    const peers = lanes.some((lane) => lane.peer)
      ? ` Behind a peer, beyond noise: ${worstOf(rows, toPeer)}.`
      : '';
    return `- **${engine.label}.** Above ${tolerated}× the hand-written loop: ${worstOf(rows, toHand)}.${peers}`;
  });
  return lines.join('\n');
}
