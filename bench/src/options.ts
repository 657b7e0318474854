import { parseArgs } from 'node:util';
import { selectCases } from './catalogue.js';
import type { Pace } from './harness/race.js';
import { hand, type Lane, laneNamed, lanes } from './lanes.js';
import type { Case } from './workload.js';

export const usage = `npm run bench -- [filter] [options]

  filter           "speed" (the default), "memory", "build", "all" for the three, or a regular
                   expression over suite/workload/size, such as stream, zip or 'groupBy/1000$'
  --quick          smaller inputs and shorter samples
  --lanes a,b      the lanes to compare with the hand-written loop, from
                   ${lanes
                     .slice(1)
                     .map((lane) => lane.name)
                     .join(', ')}
  --processes n    fresh processes for the fused and the hand-written lane
                   (5; 2 with --quick or --lanes)
  --limit seconds  give the runtime or a peer a smaller stream input if one call would take
                   longer (2; 0.1 with --quick)
  --node version   measure another version of Node, fetched by npx
  --write          save the figures in docs/performance.md, and the chart beside it

A full run of every lane needs about 10 GB of memory.`;

export interface Options {
  help: boolean;
  quick: boolean;
  write: boolean;
  node?: string;
  /** The speed cases. None if only memory or build cost is asked for. */
  cases: Case[];
  memory: boolean;
  build: boolean;
  /** The lanes that were asked for by name, without the hand-written one. */
  lanes?: Lane[];
  processes: number;
  pace: Pace;
}

function positive(flag: string, text: string | undefined, fallback: number): number {
  const value = Number(text ?? fallback);
  if (value > 0) return value;
  throw new Error(`--${flag} must be a positive number, not "${text}".`);
}

function casesFor(filter: string, quick: boolean): Case[] {
  if (filter === 'memory' || filter === 'build') return [];
  const everything = filter === 'speed' || filter === 'all';
  const cases = selectCases(new RegExp(everything ? '' : filter, 'i'), quick);
  if (cases.length === 0) throw new Error(`No suite/workload/size matches "${filter}".`);
  return cases;
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: 'boolean', default: false },
      quick: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
      lanes: { type: 'string' },
      processes: { type: 'string' },
      limit: { type: 'string' },
      node: { type: 'string' },
    },
  });
  if (positionals.length > 1)
    throw new Error(`Give one filter, such as '${positionals.join('|')}'.`);
  const [filter = 'speed'] = positionals;
  const { help, quick, write, node } = values;
  const named = values.lanes?.split(',').map(laneNamed);
  const limitMs = 1000 * positive('limit', values.limit, quick ? 0.1 : 2);
  return {
    help,
    quick,
    write,
    node,
    cases: casesFor(filter, quick),
    memory: filter === 'memory' || filter === 'all',
    build: filter === 'build' || filter === 'all',
    lanes: named && lanes.filter((lane) => lane !== hand && named.includes(lane)),
    processes: Math.ceil(positive('processes', values.processes, quick || named ? 2 : 5)),
    pace: quick
      ? { sampleMs: 3, rounds: 7, budgetMs: 40, limitMs }
      : { sampleMs: 4, rounds: 11, budgetMs: 250, limitMs },
  };
}
