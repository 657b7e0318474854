import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median } from 'simple-statistics';
import type { Engine } from '../engine.js';

const worker = fileURLToPath(new URL('duel-worker.js', import.meta.url));

/** The modules that export `workloads`, and the two that export `implementations`. */
export interface Duel {
  workloads: URL;
  baseline: URL;
  lane: URL;
}

/** For each workload, the time of the lane over that of the baseline: the median of fresh processes. */
export function duel(
  { execPath, flags }: Engine,
  { workloads, baseline, lane }: Duel,
  heats: number,
): Map<string, number> {
  const args = [...flags, worker, workloads.href, baseline.href, lane.href];
  const runs: Record<string, number>[] = Array.from({ length: heats }, () =>
    JSON.parse(execFileSync(execPath, args, { encoding: 'utf8' })),
  );
  return new Map(Object.keys(runs[0]).map((name) => [name, median(runs.map((run) => run[name]))]));
}
