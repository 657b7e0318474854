import type { Player } from './data.js';
import type { CommonLane } from './workloads.js';

export const implementations: CommonLane = {
  countIf(numbers) {
    let count = 0;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] >= 500) count++;
    return count;
  },

  filterToArray(numbers) {
    const high: number[] = [];
    for (let i = 0; i < numbers.length; i++) {
      const x = numbers[i];
      if (x >= 500) high.push(x);
    }
    return high;
  },

  sortBy: (players) => players.slice().sort((a, b) => a.score - b.score),

  best20: (players) =>
    players
      .slice()
      .sort((a, b) => b.score - a.score)
      .slice(0, 20),

  bestTenth: ({ players, wanted }) =>
    players
      .slice()
      .sort((a, b) => b.score - a.score)
      .slice(0, wanted),

  bestOfFew(players) {
    const pros: Player[] = [];
    for (let i = 0; i < players.length; i++) if (players[i].pro) pros.push(players[i]);
    return pros.sort((a, b) => b.score - a.score).slice(0, 20);
  },

  mapJoin(players) {
    let text = '';
    for (let i = 0; i < players.length; i++) {
      if (i > 0) text += ', ';
      text += players[i].team;
    }
    return text;
  },

  groupRecords(players) {
    const teams = new Map<string, Player[]>();
    for (let i = 0; i < players.length; i++) {
      const player = players[i];
      const team = teams.get(player.team);
      if (team) team.push(player);
      else teams.set(player.team, [player]);
    }
    return teams;
  },

  countBy(players) {
    const counts = new Map<string, number>();
    for (let i = 0; i < players.length; i++) {
      const { team } = players[i];
      counts.set(team, (counts.get(team) ?? 0) + 1);
    }
    return counts;
  },

  distinct(players) {
    const teams = new Set<string>();
    for (let i = 0; i < players.length; i++) teams.add(players[i].team);
    return [...teams];
  },

  split(line) {
    const fields = line.split(',');
    const filled: string[] = [];
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i].trim();
      if (field !== '') filled.push(field);
    }
    return filled;
  },

  objectEntries(inventory) {
    const low: string[] = [];
    for (const [sku, units] of Object.entries(inventory)) if (units < 500) low.push(sku);
    return low;
  },
};
