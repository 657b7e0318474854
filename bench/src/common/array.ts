import type { Player } from './data.js';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  countIf: (numbers) => numbers.filter((x) => x >= 500).length,
  filterToArray: (numbers) => numbers.filter((x) => x >= 500),
  sortBy: (players) => players.toSorted((a, b) => a.score - b.score),
  best20: (players) => players.toSorted((a, b) => b.score - a.score).slice(0, 20),
  bestTenth: ({ players, wanted }) =>
    players.toSorted((a, b) => b.score - a.score).slice(0, wanted),
  bestOfFew: (players) =>
    players
      .filter((player) => player.pro)
      .sort((a, b) => b.score - a.score)
      .slice(0, 20),
  mapJoin: (players) => players.map((player) => player.team).join(', '),
  groupRecords: (players) =>
    players.reduce((teams, player) => {
      const team = teams.get(player.team);
      if (team) team.push(player);
      else teams.set(player.team, [player]);
      return teams;
    }, new Map<string, Player[]>()),
  countBy: (players) =>
    players.reduce(
      (counts, { team }) => counts.set(team, (counts.get(team) ?? 0) + 1),
      new Map<string, number>(),
    ),
  distinct: (players) => [...new Set(players.map((player) => player.team))],
  split: (line) =>
    line
      .split(',')
      .map((field) => field.trim())
      .filter((field) => field !== ''),
  objectEntries: (inventory) =>
    Object.entries(inventory)
      .filter(([, units]) => units < 500)
      .map(([sku]) => sku),
};
