import type { Absent } from '../workload.js';

const noSort: Absent = { absent: 'has no sort' };

export const withoutSorting = {
  sortBy: noSort,
  best20: noSort,
  bestTenth: noSort,
  bestOfFew: noSort,
};
