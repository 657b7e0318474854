import {
  comp,
  count,
  distinct,
  filter,
  frequencies,
  groupByMap,
  map,
  push,
  str,
  transduce,
} from '@thi.ng/transducers';
import { withoutSorting } from './absences.js';
import type { Player } from './data.js';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  ...withoutSorting,
  countIf: (numbers) =>
    transduce(
      filter((x: number) => x >= 500),
      count(),
      numbers,
    ),
  filterToArray: (numbers) =>
    transduce(
      filter((x: number) => x >= 500),
      push<number>(),
      numbers,
    ),
  mapJoin: (players) =>
    transduce(
      map((player: Player) => player.team),
      str(', '),
      players,
    ),
  groupRecords: (players) => groupByMap({ key: (player: Player) => player.team }, players),
  countBy: (players) => frequencies((player: Player) => player.team, players),
  distinct: (players) =>
    transduce(
      comp(
        map((player: Player) => player.team),
        distinct(),
      ),
      push<string>(),
      players,
    ),
  split: (line) =>
    transduce(
      comp(
        map((field: string) => field.trim()),
        filter((field) => field !== ''),
      ),
      push<string>(),
      line.split(','),
    ),
  objectEntries: (inventory) =>
    transduce(
      comp(
        filter(([, units]: [string, number]) => units < 500),
        map(([sku]) => sku),
      ),
      push<string>(),
      Object.entries(inventory),
    ),
};
