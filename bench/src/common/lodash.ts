import _ from 'lodash';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  countIf: (numbers) => _.filter(numbers, (x) => x >= 500).length,
  filterToArray: (numbers) => _.filter(numbers, (x) => x >= 500),
  sortBy: (players) => _.sortBy(players, (player) => player.score),
  best20: (players) =>
    _.take(
      _.orderBy(players, (player) => player.score, 'desc'),
      20,
    ),
  bestTenth: ({ players, wanted }) =>
    _.take(
      _.orderBy(players, (player) => player.score, 'desc'),
      wanted,
    ),
  bestOfFew: (players) =>
    _(players)
      .filter((player) => player.pro)
      .orderBy((player) => player.score, 'desc')
      .take(20)
      .value(),
  mapJoin: (players) => _.map(players, (player) => player.team).join(', '),
  groupRecords: (players) => _.groupBy(players, (player) => player.team),
  countBy: (players) => _.countBy(players, (player) => player.team),
  distinct: (players) => _.uniq(_.map(players, (player) => player.team)),
  split: (line) =>
    _(line.split(','))
      .map((field) => field.trim())
      .filter((field) => field !== '')
      .value(),
  objectEntries: (inventory) =>
    _(Object.entries(inventory))
      .filter(([, units]) => units < 500)
      .map(([sku]) => sku)
      .value(),
};
