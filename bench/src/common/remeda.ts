import {
  countBy,
  entries,
  filter,
  groupBy,
  join,
  length,
  map,
  pipe,
  sortBy,
  takeFirstBy,
  unique,
} from 'remeda';
import type { Player } from './data.js';
import type { CommonLane } from './workloads.js';

const highestFirst = [(player: Player) => player.score, 'desc'] as const;

// `takeFirstBy` selects with a heap, and leaves its result unsorted.
const best = (players: Player[], wanted: number): Player[] =>
  sortBy(takeFirstBy<Player>(players, wanted, highestFirst), highestFirst);

export const implementations: CommonLane = {
  countIf: (numbers) => length(filter(numbers, (x) => x >= 500)),
  filterToArray: (numbers) => filter(numbers, (x) => x >= 500),
  sortBy: (players) => sortBy(players, (player) => player.score),
  best20: (players) => best(players, 20),
  bestTenth: ({ players, wanted }) => best(players, wanted),
  bestOfFew: (players) =>
    best(
      filter(players, (player) => player.pro),
      20,
    ),
  mapJoin: (players) =>
    join(
      map(players, (player) => player.team),
      ', ',
    ),
  groupRecords: (players) => groupBy(players, (player) => player.team),
  countBy: (players) => countBy(players, (player) => player.team),
  distinct: (players) =>
    pipe(
      players,
      map((player) => player.team),
      unique(),
    ),
  split: (line) =>
    pipe(
      line.split(','),
      map((field) => field.trim()),
      filter((field) => field !== ''),
    ),
  objectEntries: (inventory) =>
    pipe(
      entries(inventory),
      filter(([, units]) => units < 500),
      map(([sku]) => sku),
    ),
};
