import { orderBy } from 'es-toolkit';
import { fused } from '../lanes.js';
import { bestPeer, type Row, slowerBeyondNoise, type Timing } from '../statistics.js';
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

function lossList(timings: Timing[], heading: string, loss: Loss): string {
  return timings
    .map(({ engine, rows }) => `- **${engine.label}, ${heading}:** ${worstOf(rows, loss)}.`)
    .join('\n');
}

/** The cases in which the default mode is slower than the hand-written loop. */
export function lossesToHand(timings: Timing[]): string {
  return lossList(timings, `above ${tolerated}× the hand-written loop`, toHand);
}

/** The cases in which the default mode is slower than the best peer. */
export function lossesToPeers(timings: Timing[]): string {
  return lossList(timings, 'behind a peer by more than the noise', toPeer);
}
