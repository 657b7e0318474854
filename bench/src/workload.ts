export type Suite = 'everyday' | 'stream' | 'shapes' | 'common' | 'iterables';

/** What a lane gives in place of a function for a workload that it cannot run. */
export interface Absent {
  absent: string;
}

/** A lane's file for a suite: a function for each chain, of what that chain's input maker gives. */
export type LaneOf<Inputs extends Record<string, (size: number) => unknown>> = {
  [Chain in keyof Inputs]: ((input: ReturnType<Inputs[Chain]>) => unknown) | Absent;
};

export interface Workload {
  suite: Suite;
  /** Unique among all suites. */
  name: string;
  /** The function that runs it. One may serve several workloads, each with its own kind of data. */
  chain: string;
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
