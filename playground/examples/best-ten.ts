import {
  descending,
  filter,
  pipe,
  sortBy,
  take,
  toArray,
} from '@rangefuse/runtime';

type Player = { name: string; score: number; games: number };

export default function leaderboard(players: Player[]) {
  return pipe(
    players,
    filter((player) => player.games >= 5),
    sortBy(descending((player) => player.score)),
    take(10),
    toArray(),
  );
}

export const input = Array.from({ length: 20_000 }, (_, i) => ({
  name: `player${i}`,
  score: Math.floor(Math.random() * 1e6),
  games: i % 40,
}));

// The usual loop, which sorts every player to keep ten.
export function handWrittenLoop(players: Player[]) {
  const ranked: Player[] = [];
  for (let i = 0; i < players.length; i++) {
    if (players[i].games >= 5) ranked.push(players[i]);
  }
  return ranked.sort((a, b) => b.score - a.score).slice(0, 10);
}

export function arrayMethods(players: Player[]) {
  return players
    .filter((player) => player.games >= 5)
    .sort((a, b) => b.score - a.score)
    .slice(0, 10);
}
