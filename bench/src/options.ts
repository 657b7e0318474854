import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Scale } from './catalogue.js';
import type { Pace } from './harness/race.js';
import { hand, type Lane, laneNamed, lanes } from './lanes.js';

export const partNames = [
  'size',
  'build',
  'speed',
  'peers',
  'algorithms',
  'async',
  'split',
  'cold',
  'memory',
  'bun',
] as const;

export type PartName = (typeof partNames)[number];

export const usage = `npm run bench -- [parts] [filters] [options]

Parts (speed if none is named; all of them with "all", or with --write alone)
  size             the bundle of a generated application, which is left in bench/dist/generated-app
  build            the time that the plugin adds to tspc
  speed            the fused lanes against hand-written loops
  peers            the fused lanes, the runtime and other libraries, on smaller inputs
  algorithms       the heap against tinyqueue, nthElement against quickselect, reduceBy against a loop
  async            async chains, fused and not, and other libraries, against a hand-written for await
  split            a chain that is split over a name, a function and a file, against one expression
  cold             code that is not optimised: under --jitless, and in its first call
  memory           what a call allocates and holds
  bun              the default fused lane under Bun

Filters, for speed, peers, cold and bun
  "core", or regular expressions over suite/workload/size, such as shapes, iota, best20.rising
  or 'groupBy/1000$'

Options
  --lanes a,b      the lanes to compare with the hand-written loop, from
                   ${lanes
                     .slice(1)
                     .map((lane) => lane.name)
                     .join(', ')}
  --baseline dir   also time each fused lane as compiled by the transformer of this built checkout
  --engines a,b    versions of Node, or bun, fetched by npx (this Node; with --write, 20 and 24
                   for speed, algorithms, async, split and cold, 24 for peers, and 20 for build and memory)
  --heats n        how often the fused lanes are timed, each time in fresh processes
                   (3 for speed, algorithms and bun; 1 for peers and cold, and with --quick)
  --quick          smaller inputs and shorter samples
  --full           stream inputs of 10⁸ elements, not 10⁷. Every lane together needs about 10 GB
  --limit seconds  give the runtime or a peer a smaller stream input if one call would take
                   longer (0.05; 2 with --full)
  --files a,b      the sizes of project for build (500; 20 with --quick). Two show its scaling
  --rounds n       how often build compiles the project in each way (3; 1 with --quick)
  --write          rewrite each part's blocks in docs/ as soon as it is measured

To tune, skip the set-up: npm run -s build && node bench/dist/main.js iota --lanes fused`;

export interface Options {
  help: boolean;
  quick: boolean;
  write: boolean;
  parts: PartName[];
  filters: string[];
  scale: Scale;
  /** The lanes that were asked for by name, without the hand-written one. */
  lanes?: Lane[];
  /** The folder of another checkout. */
  baseline?: string;
  engines?: string[];
  heats?: number;
  files: number[];
  rounds: number;
  pace: Pace;
}

function positive(flag: string, text: string | number): number {
  const value = Number(text);
  if (value > 0) return value;
  throw new Error(`--${flag} must be a positive number, not "${text}".`);
}

const count = (flag: string, text: string | number): number => Math.ceil(positive(flag, text));

function engineName(name: string): string {
  if (/^(bun|\d+(\.\d+){0,2})$/.test(name)) return name;
  throw new Error(`An engine is a version of Node or bun, not "${name}".`);
}

function isPart(word: string): word is PartName {
  return partNames.includes(word as PartName);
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
      baseline: text,
      rounds: text,
      limit: text,
      files: text,
    },
  });
  const { help, quick, full, write } = values;
  if (quick && full) throw new Error('Give --quick or --full, not both.');
  const filters = positionals.filter((word) => word !== 'all' && !isPart(word));
  if (write && (quick || full || values.lanes || values.baseline || filters.length > 0)) {
    throw new Error(
      '--write measures whole parts, so it takes no filter, --lanes, --baseline, --quick or --full.',
    );
  }
  const namedParts = positionals.filter(isPart);
  const all = positionals.includes('all') || (write && namedParts.length === 0);
  const namedLanes = values.lanes?.split(',').map(laneNamed);
  const heats = values.heats ?? (quick ? 1 : undefined);
  const files = values.files?.split(',') ?? [quick ? 20 : 500];
  const limitMs = 1000 * positive('limit', values.limit ?? (full ? 2 : 0.05));
  return {
    help,
    quick,
    write,
    parts: all ? [...partNames] : namedParts.length > 0 ? namedParts : ['speed'],
    filters,
    scale: quick ? 'small' : full ? 'full' : 'usual',
    lanes: namedLanes && lanes.filter((lane) => lane !== hand && namedLanes.includes(lane)),
    baseline: values.baseline && resolve(values.baseline),
    engines: values.engines?.split(',').map(engineName),
    heats: heats === undefined ? undefined : count('heats', heats),
    files: files.map((each) => count('files', each)),
    rounds: count('rounds', values.rounds ?? (quick ? 1 : 3)),
    pace: quick
      ? { sampleMs: 2, rounds: 7, budgetMs: 20, limitMs }
      : { sampleMs: 3, rounds: 9, budgetMs: 30, limitMs },
  };
}
