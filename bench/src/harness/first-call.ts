import { uniq } from 'es-toolkit';
import { median } from 'simple-statistics';
import type { Engine } from '../engine.js';
import { hand, type Lane } from '../lanes.js';
import { showProgress } from '../progress.js';
import { type Row, summarise, type Timing } from '../statistics.js';
import type { Workload } from '../workload.js';
import { checkDigest } from './check.js';
import { withProcesses } from './lane-process.js';

const size = 100;

/**
 * Times the first call of each workload, once in each of `rounds` fresh processes. That includes
 * compiling its function, and any helper or library code that no earlier workload has used.
 */
export async function measureFirstCalls(
  workloads: Workload[],
  lanes: Lane[],
  engine: Engine,
  rounds: number,
): Promise<Timing> {
  const all = [hand, ...lanes];
  const suites = uniq(workloads.map(({ suite }) => suite));
  /** By workload, lane and round. */
  const times = workloads.map(() => all.map((): number[] => []));
  for (let round = 1; round <= rounds; round++) {
    showProgress(`${engine.label}, first calls: round ${round} of ${rounds}`);
    await withProcesses(all, { engine, suites, cold: true }, async (processes) => {
      for (const [w, workload] of workloads.entries()) {
        let expected: string | undefined;
        for (const [l, runner] of processes.entries()) {
          const { ms, digest } = await runner.ask('callOnce', workload.name, size);
          expected ??= digest;
          checkDigest(runner.lane, { workload, size }, digest, expected);
          times[w][l].push(ms);
        }
      }
    });
  }
  const rows = workloads.map(({ suite, name, chain }, w): Row => {
    const [byHand, ...others] = times[w];
    const handMs = median(byHand);
    const figures: Row['figures'] = new Map();
    for (const [l, lane] of lanes.entries()) {
      figures.set(lane, { ...summarise(others[l].map((ms) => [ms / handMs])), size });
    }
    return { suite, name, chain, size, handMs, figures, absences: new Map() };
  });
  return { engine, lanes, heats: rounds, rows };
}
