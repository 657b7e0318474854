import { lists, numbers, words } from '../everyday/data.js';

export interface Player {
  id: number;
  score: number;
  team: string;
  /** True of one in a hundred. */
  pro: boolean;
}

export interface Contest {
  players: Player[];
  wanted: number;
}

// The chains keep the numbers from 500 up.
export const inLongRuns = lists(0, (_, index) => index % 1000);
export const rarelyHigh = lists(0.5, (below) => (below(1000) === 0 ? 500 : 0) + below(500));

const teams = Array.from({ length: 24 }, (_, index) => `team ${index}`);

/** No two players tie, so a peer whose selection is not stable gives the same result. */
function playersScoring(score: (chance: number, id: number) => number): (size: number) => Player[] {
  return lists<Player>(0.6, (below, id) => ({
    id,
    score: score(below(1000), id),
    team: teams[below(teams.length)],
    pro: below(100) === 0,
  }));
}

export const players = playersScoring((chance, id) => chance * 1e6 + id);
export const risingPlayers = playersScoring((_, id) => id);
export const fallingPlayers = playersScoring((_, id) => 1e6 - id);

/** `size` fields, some of them padded or blank. */
export const line = (size: number): string =>
  words(size)
    .map((word) => (word.length < 3 ? ' ' : word.length > 5 ? ` ${word}` : word))
    .join(',');

export const inventory = (size: number): Record<string, number> =>
  Object.fromEntries(numbers(size).map((units, id) => [`sku${id}`, units]));
