import { withoutSorting } from './absences.js';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  ...withoutSorting,
  countIf: (numbers) =>
    numbers
      .values()
      .filter((x) => x >= 500)
      .reduce((count) => count + 1, 0),
  filterToArray: (numbers) =>
    numbers
      .values()
      .filter((x) => x >= 500)
      .toArray(),
  mapJoin: (players) =>
    players
      .values()
      .map((player) => player.team)
      .toArray()
      .join(', '),
  groupRecords: (players) => Map.groupBy(players, (player) => player.team),
  countBy: (players) =>
    players
      .values()
      .reduce(
        (counts, { team }) => counts.set(team, (counts.get(team) ?? 0) + 1),
        new Map<string, number>(),
      ),
  distinct: (players) => [...new Set(players.values().map((player) => player.team))],
  split: (line) =>
    line
      .split(',')
      .values()
      .map((field) => field.trim())
      .filter((field) => field !== '')
      .toArray(),
  objectEntries: (inventory) =>
    Object.entries(inventory)
      .values()
      .filter(([, units]) => units < 500)
      .map(([sku]) => sku)
      .toArray(),
};
