import { count, distinct, filter, map, pipeSync as pipe, toArray } from 'iter-ops';
import type { Absent } from '../workload.js';
import { withoutSorting } from './absences.js';
import type { CommonLane } from './workloads.js';

const noGroups: Absent = { absent: 'has no grouping' };

export const implementations: CommonLane = {
  ...withoutSorting,
  countIf: (numbers) =>
    pipe(
      numbers,
      count((x) => x >= 500),
    ).first,
  filterToArray: (numbers) =>
    pipe(
      numbers,
      filter((x) => x >= 500),
      toArray(),
    ).first,
  mapJoin: (players) =>
    pipe(
      players,
      map((player) => player.team),
      toArray(),
    ).first?.join(', '),
  groupRecords: noGroups,
  countBy: noGroups,
  distinct: (players) =>
    pipe(
      players,
      map((player) => player.team),
      distinct(),
      toArray(),
    ).first,
  split: (line) =>
    pipe(
      line.split(','),
      map((field) => field.trim()),
      filter((field) => field !== ''),
      toArray(),
    ).first,
  objectEntries: (inventory) =>
    pipe(
      Object.entries(inventory),
      filter(([, units]) => units < 500),
      map(([sku]) => sku),
      toArray(),
    ).first,
};
