import {
  countBy,
  filter,
  groupBy,
  join,
  length,
  map,
  orderBy,
  pipe,
  sortBy,
  take,
  uniq,
} from 'es-toolkit/fp';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  countIf: (numbers) =>
    pipe(
      numbers,
      filter((x) => x >= 500),
      length(),
    ),
  filterToArray: (numbers) =>
    pipe(
      numbers,
      filter((x) => x >= 500),
    ),
  sortBy: (players) => pipe(players, sortBy([(player) => player.score])),
  best20: (players) => pipe(players, orderBy([(player) => player.score], ['desc']), take(20)),
  bestTenth: ({ players, wanted }) =>
    pipe(players, orderBy([(player) => player.score], ['desc']), take(wanted)),
  bestOfFew: (players) =>
    pipe(
      players,
      filter((player) => player.pro),
      orderBy([(player) => player.score], ['desc']),
      take(20),
    ),
  mapJoin: (players) =>
    pipe(
      players,
      map((player) => player.team),
      join(', '),
    ),
  groupRecords: (players) =>
    pipe(
      players,
      groupBy((player) => player.team),
    ),
  countBy: (players) =>
    pipe(
      players,
      countBy((player) => player.team),
    ),
  distinct: (players) =>
    pipe(
      players,
      map((player) => player.team),
      uniq(),
    ),
  split: (line) =>
    pipe(
      line.split(','),
      map((field) => field.trim()),
      filter((field) => field !== ''),
    ),
  objectEntries: (inventory) =>
    pipe(
      Object.entries(inventory),
      filter(([, units]) => units < 500),
      map(([sku]) => sku),
    ),
};
