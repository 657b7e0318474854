import { type Contest, players } from '../common/data.js';
import type { Run } from '../lanes.js';

function liveBytes(): number {
  // The second collection frees the buffers that the first found dead.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/**
 * The memory that `run` holds when it first reads the score of the last player. By then a sort holds
 * all that it will. It needs `--expose-gc`.
 */
export function heldByBest(run: Run, size: number, wanted: number): number {
  const contest: Contest = { players: players(size).slice(), wanted };
  let during: number | undefined;
  contest.players[size - 1] = {
    ...contest.players[size - 1],
    get score() {
      during ??= liveBytes();
      return 0;
    },
  };
  const read = (): number => {
    during = undefined;
    const before = liveBytes();
    run(contest);
    if (during === undefined) throw new Error('The last score was never read.');
    return during - before;
  };
  // A reading may include code that was compiled or dropped meanwhile.
  return Math.max(0, Array.from({ length: 5 }, read).sort((a, b) => a - b)[2]);
}
