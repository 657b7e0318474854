export type Suite = 'stream' | 'everyday';

/** What a lane gives in place of a function for a workload that it cannot run. */
export interface Absent {
  absent: string;
}

export interface Workload {
  suite: Suite;
  name: string;
  /** The numbers of elements that a full run measures. */
  sizes: readonly number[];
  /** A size at which a call is short enough to repeat until the engine has optimised it. */
  warmSize: number;
  /** The published result at full size. */
  checksum?: number;
  /** Equal arguments give equal data, in every process. */
  input(size: number, plainArrays: boolean): unknown;
}

/** One workload at one size. */
export interface Case {
  workload: Workload;
  size: number;
}
