// The chains that are commonest in applications, and those on which a compiler can beat the usual
// loop. Each of the latter also gets the kinds of data on which its rewrite could lose.
import { memoize } from 'es-toolkit';
import { numbers } from '../everyday/data.js';
import type { LaneOf, Workload } from '../workload.js';
import * as data from './data.js';

const inputs = {
  countIf: numbers,
  filterToArray: numbers,
  sortBy: data.players,
  best20: data.players,
  bestTenth: (size: number): data.Contest => ({
    players: data.players(size),
    wanted: Math.ceil(size / 10),
  }),
  bestOfFew: data.players,
  mapJoin: data.players,
  groupRecords: data.players,
  countBy: data.players,
  distinct: data.players,
  split: data.line,
  objectEntries: data.inventory,
};

export type CommonLane = LaneOf<typeof inputs>;

type Chain = keyof typeof inputs;
type Input = (size: number) => unknown;

function workload(name: string, chain: Chain, sizes: number[], input: Input): Workload {
  return { suite: 'common', name, chain, sizes, warmSize: 200, input: memoize(input) };
}

/** A branch predictor learns some thousands of elements by heart, so `long` must be more. */
function onEachKind(chain: Chain, long: number, kinds: Record<string, Input>): Workload[] {
  return [
    ...Object.entries({ unpredictable: inputs[chain], ...kinds }).map(([kind, input]) =>
      workload(`${chain}.${kind}`, chain, [long], input),
    ),
    workload(`${chain}.short`, chain, [8], inputs[chain]),
  ];
}

const numberKinds = { predictable: data.inLongRuns, selective: data.rarelyHigh };
const playerKinds = { rising: data.risingPlayers, falling: data.fallingPlayers };

export const rewriteWorkloads: Workload[] = [
  ...onEachKind('countIf', 200_000, numberKinds),
  ...onEachKind('filterToArray', 200_000, numberKinds),
  ...onEachKind('sortBy', 20_000, playerKinds),
  ...onEachKind('best20', 20_000, playerKinds),
  workload('bestTenth', 'bestTenth', [20_000], inputs.bestTenth),
  workload('bestOfFew', 'bestOfFew', [20_000], inputs.bestOfFew),
];

export const commonWorkloads: Workload[] = [
  ...rewriteWorkloads,
  ...(['mapJoin', 'groupRecords', 'countBy', 'distinct', 'split', 'objectEntries'] as const).map(
    (chain) => workload(chain, chain, [8, 1000, 20_000], inputs[chain]),
  ),
];
