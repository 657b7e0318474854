import type { Absent, Suite } from './workload.js';

export interface Compilation {
  optimize: 'size' | 'speed';
  /** If not, the transformer is given JavaScript. */
  typed: boolean;
  /** A built checkout whose transformer is used in place of this one's. */
  checkout?: string;
}

/**
 * One way of writing every workload, held in `<suite>/<name>.ts`.
 *
 * A peer writes the same stages as the rangefuse chain, each with its own operator, and uses a
 * combined operator (`sumBy`, `zipWith`) where it has one. For `zip`, `enumerate` and windows
 * over arrays its callback may index the array, which spares it a tuple for every element.
 */
export interface Lane {
  name: string;
  label: string;
  peer: boolean;
  /** Made for plain arrays, so it is given the stream inputs as such, not as typed arrays. */
  plainArrays?: boolean;
  /** The first major version of Node that can run it. */
  sinceNode?: number;
  /** The transformer makes it from the runtime lane's files, in this way. */
  compiled?: Compilation;
}

function compiledLane(name: string, label: string, compiled: Compilation): Lane {
  return { name, label, peer: false, compiled };
}

export const hand: Lane = { name: 'hand', label: 'hand-written', peer: false };
export const fused = compiledLane('fused', 'fused', { optimize: 'size', typed: true });
export const speed = compiledLane('speed', "fused, 'speed'", { optimize: 'speed', typed: true });
export const untyped = compiledLane('untyped', 'fused, no types', {
  optimize: 'size',
  typed: false,
});
export const runtime: Lane = { name: 'runtime', label: 'runtime', peer: false };

export const lanes: readonly Lane[] = [
  hand,
  fused,
  speed,
  untyped,
  runtime,
  { name: 'array', label: 'Array methods', peer: true, plainArrays: true },
  { name: 'iterator', label: 'Iterator helpers', peer: true, sinceNode: 22 },
  { name: 'remeda', label: 'remeda', peer: true, plainArrays: true },
  { name: 'es-toolkit', label: 'es-toolkit/fp', peer: true, plainArrays: true },
  { name: 'lodash', label: 'lodash', peer: true, plainArrays: true },
  { name: 'transducers', label: 'thi.ng', peer: true },
  { name: 'iter-ops', label: 'iter-ops', peer: true },
];

/** The twin of a fused lane that the transformer of another checkout compiles. */
export function baselineOf(lane: Lane, checkout: string): Lane {
  const compiled = lane.compiled && { ...lane.compiled, checkout };
  return { ...lane, name: baselineName(lane), label: `${lane.label}, baseline`, compiled };
}

export const baselineName = (lane: Lane): string => `${lane.name}-baseline`;

/** Whether the lane is always timed at full size and several times, however long that takes. */
export function timedInFull(lane: Lane): boolean {
  return lane === hand || lane.compiled !== undefined;
}

export function laneNamed(name: string): Lane {
  const lane = lanes.find((candidate) => candidate.name === name);
  if (lane) return lane;
  const known = lanes.map((candidate) => candidate.name).join(', ');
  throw new Error(`There is no lane "${name}". Choose from ${known}.`);
}

export function runsOn(lane: Lane, nodeVersion: string): boolean {
  return Number.parseInt(nodeVersion, 10) >= (lane.sinceNode ?? 0);
}

/** Types matter most where the source is no array, and there the rival is the hand-written loop. */
export function covers(lane: Lane, suite: Suite): boolean {
  return suite === 'iterables' ? !lane.peer : lane.compiled?.typed !== false;
}

export type Run = (input: unknown) => unknown;

/** Where the transformer's output for `<suite>/runtime.ts` goes. */
export function compiledModule(lane: Lane, suite: Suite): URL {
  return new URL(`../dist/${suite}/${lane.name}.js`, import.meta.url);
}

export async function loadLane(lane: Lane, suite: Suite): Promise<Record<string, Run | Absent>> {
  const path = `./${suite}/${lane.name}.js`;
  const module = await import(lane.compiled ? compiledModule(lane, suite).href : path);
  return module.implementations;
}
