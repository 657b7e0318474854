// Run as it stands, this file is the runtime lane. Through the transformer, it is the fused lane.
import {
  countBy,
  countIf,
  descending,
  distinct,
  filter,
  groupBy,
  join,
  map,
  pipe,
  sortBy,
  take,
  toArray,
} from '@rangefuse/runtime';
import type { Contest, Player } from './data.js';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  countIf: (numbers: number[]) =>
    pipe(
      numbers,
      countIf((x) => x >= 500),
    ),
  filterToArray: (numbers: number[]) =>
    pipe(
      numbers,
      filter((x) => x >= 500),
      toArray(),
    ),
  sortBy: (players: Player[]) =>
    pipe(
      players,
      sortBy((player) => player.score),
    ),
  best20: (players: Player[]) =>
    pipe(players, sortBy(descending((player) => player.score)), take(20), toArray()),
  bestTenth: ({ players, wanted }: Contest) =>
    pipe(players, sortBy(descending((player) => player.score)), take(wanted), toArray()),
  bestOfFew: (players: Player[]) =>
    pipe(
      players,
      filter((player) => player.pro),
      sortBy(descending((player) => player.score)),
      take(20),
      toArray(),
    ),
  mapJoin: (players: Player[]) =>
    pipe(
      players,
      map((player) => player.team),
      join(', '),
    ),
  groupRecords: (players: Player[]) =>
    pipe(
      players,
      groupBy((player) => player.team),
    ),
  countBy: (players: Player[]) =>
    pipe(
      players,
      countBy((player) => player.team),
    ),
  distinct: (players: Player[]) =>
    pipe(
      players,
      map((player) => player.team),
      distinct(),
      toArray(),
    ),
  split: (line: string) =>
    pipe(
      line.split(','),
      map((field) => field.trim()),
      filter((field) => field !== ''),
      toArray(),
    ),
  objectEntries: (inventory: Record<string, number>) =>
    pipe(
      Object.entries(inventory),
      filter(([, units]) => units < 500),
      map(([sku]) => sku),
      toArray(),
    ),
};
