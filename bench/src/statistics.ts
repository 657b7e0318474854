import { minBy } from 'es-toolkit';
import { geometricMean, median, quantile } from 'simple-statistics';
import type { Engine } from './engine.js';
import type { Lane } from './lanes.js';
import type { Suite } from './workload.js';

/** A lane's time over the hand-written loop's. */
export interface Summary {
  /** The median of `byProcess`. */
  ratio: number;
  /** Each process's median. */
  byProcess: number[];
  /** The quartiles of all the samples together. */
  low: number;
  high: number;
  samples: number;
}

export interface Figure extends Summary {
  /** The size at which both sides of the ratio were timed. For a slow lane, less than the row's. */
  size: number;
}

export interface Row {
  suite: Suite;
  name: string;
  chain: string;
  size: number;
  handMs: number;
  figures: Map<Lane, Figure>;
  absences: Map<Lane, string>;
}

/** What one engine gave. */
export interface Timing {
  engine: Engine;
  lanes: Lane[];
  /** The fresh processes that each fused lane had. */
  heats: number;
  rows: Row[];
}

export function summarise(ratiosByProcess: number[][]): Summary {
  const byProcess = ratiosByProcess.map((ratios) => median(ratios));
  const all = ratiosByProcess.flat();
  return {
    ratio: median(byProcess),
    byProcess,
    low: quantile(all, 0.25),
    high: quantile(all, 0.75),
    samples: all.length,
  };
}

/** Whether the middle half of `a`'s samples lies wholly above that of `b`'s. */
export function slowerBeyondNoise(a: Summary, b: Summary): boolean {
  return a.low > b.high;
}

/** The geometric mean of `value` over the rows that have one, and how many those are. */
export function meanOver(
  rows: Row[],
  value: (row: Row) => number | undefined,
): { mean: number; count: number } | undefined {
  const values = rows.map(value).filter((each) => each !== undefined);
  return values.length > 0 ? { mean: geometricMean(values), count: values.length } : undefined;
}

/** The rows that all of `lanes` ran, over which their means can be compared. */
export function sharedRows(rows: Row[], lanes: readonly Lane[]): Row[] {
  return rows.filter((row) => lanes.every((lane) => row.figures.has(lane)));
}

export function meanRatio(rows: Row[], lane: Lane): number | undefined {
  return meanOver(rows, (row) => row.figures.get(lane)?.ratio)?.mean;
}

export function bestPeer(row: Row): Lane | undefined {
  const peers = [...row.figures].filter(([lane]) => lane.peer);
  return minBy(peers, ([, figure]) => figure.ratio)?.[0];
}

/** How many times faster `lane` is than `other`, if both ran. */
export function speedUp(row: Row, lane: Lane, other: Lane | undefined): number | undefined {
  const own = row.figures.get(lane);
  const theirs = other && row.figures.get(other);
  return own && theirs ? theirs.ratio / own.ratio : undefined;
}
