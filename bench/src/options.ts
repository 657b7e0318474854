import { parseArgs } from 'node:util';
import { selectCases } from './catalogue.js';
import type { Pace } from './harness/race.js';
import { hand, type Lane, laneNamed, lanes } from './lanes.js';
import type { Case } from './workload.js';

const allParts = ['speed', 'cold', 'memory', 'size', 'build'] as const;

type Part = (typeof allParts)[number];

export const usage = `npm run bench -- [parts] [filters] [options]

  parts            ${allParts.join(', ')} or all; speed if none is named
  filters          for speed and cold: "core", or regular expressions over suite/workload/size,
                   such as iterables, zip, best20.rising or 'groupBy/1000$'
  --lanes a,b      the lanes to compare with the hand-written loop, from
                   ${lanes
                     .slice(1)
                     .map((lane) => lane.name)
                     .join(', ')}
  --engines a,b    versions of Node, or bun, fetched by npx (this Node; 20,24,bun with --write)
  --quick          smaller inputs, shorter samples and one heat
  --full           stream inputs of 10⁸ elements, not 10⁷. Every lane together needs about 10 GB
  --heats n        how often the fused lanes are timed, each time in fresh processes
                   (3; 5 with --write)
  --minutes n      start no further heat that would end later than this (12)
  --limit seconds  give the runtime or a peer a smaller stream input if one call would take
                   longer (0.25; 0.05 with --quick; 2 with --full)
  --files a,b      the sizes of project for build (500; 20 with --quick). Two show its scaling
  --write          measure everything, and rewrite the figures and the chart in docs/

To tune, skip the set-up: npm run -s build && node bench/dist/main.js zip --lanes fused --quick`;

export interface Options {
  help: boolean;
  quick: boolean;
  write: boolean;
  parts: Set<Part>;
  engines: string[];
  cases: Case[];
  /** The lanes that were asked for by name, without the hand-written one. */
  lanes?: Lane[];
  heats: number;
  minutes: number;
  files: number[];
  pace: Pace;
}

function positive(flag: string, text: string | number): number {
  const value = Number(text);
  if (value > 0) return value;
  throw new Error(`--${flag} must be a positive number, not "${text}".`);
}

function engineName(name: string): string {
  if (/^(bun|\d+(\.\d+){0,2})$/.test(name)) return name;
  throw new Error(`An engine is a version of Node or bun, not "${name}".`);
}

function isPart(word: string): word is Part {
  return allParts.includes(word as Part);
}

export function parseOptions(args: string[]): Options {
  const flag = { type: 'boolean', default: false } as const;
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: flag,
      quick: flag,
      full: flag,
      write: flag,
      lanes: text,
      engines: text,
      heats: text,
      minutes: text,
      limit: text,
      files: text,
    },
  });
  const { help, quick, full, write } = values;
  if (quick && full) throw new Error('Give --quick or --full, not both.');
  if (write && (quick || values.lanes || positionals.some((word) => word !== 'all'))) {
    throw new Error(
      '--write replaces every figure, so it takes no part, filter, --lanes or --quick.',
    );
  }
  const parts = write || positionals.includes('all') ? allParts : positionals.filter(isPart);
  const filters = positionals.filter((word) => word !== 'all' && !isPart(word));
  const named = values.lanes?.split(',').map(laneNamed);
  const engines = values.engines ?? (write ? '20,24,bun' : process.versions.node);
  const files = values.files?.split(',') ?? [quick ? 20 : 500];
  const limitMs = 1000 * positive('limit', values.limit ?? (quick ? 0.05 : full ? 2 : 0.25));
  return {
    help,
    quick,
    write,
    parts: new Set(parts.length > 0 ? parts : ['speed']),
    engines: engines.split(',').map(engineName),
    cases: selectCases(filters, quick ? 'quick' : full ? 'full' : 'usual'),
    lanes: named && lanes.filter((lane) => lane !== hand && named.includes(lane)),
    heats: Math.ceil(positive('heats', values.heats ?? (quick ? 1 : write ? 5 : 3))),
    minutes: positive('minutes', values.minutes ?? 12),
    files: files.map((count) => Math.ceil(positive('files', count))),
    pace: quick
      ? { sampleMs: 2, rounds: 7, budgetMs: 20, limitMs }
      : { sampleMs: 3, rounds: 9, budgetMs: 30, limitMs },
  };
}
