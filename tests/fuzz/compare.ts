// Runs a batch of programs on the runtime and through both hosts, and finds where they differ.
import { agree, isMiscompiled } from './accepted.js';
import { compileAll, NoReference } from './compile.js';
import { type Dialect, fileOf } from './dialect.js';
import type { Program } from './grammar/program.js';
import { type Loaded, loadFunctions, loadModule } from './load.js';
import { observeAll, type Run } from './observe.js';
import { type Located, locate, unfused } from './statuses.js';
import { gistOf, symptomOf } from './symptoms.js';
import { Tally } from './tally.js';

export interface Difference {
  /** The position of the program in its batch, if one can be blamed. */
  position?: number;
  /** `invalid` and `endless` are faults of the grammar. */
  kind: 'invalid' | 'endless' | 'compile' | 'status' | 'behaviour';
  /** What it has in common with others of its cause. Shrinking keeps to one symptom. */
  symptom: string;
  details: string;
}

interface Settings {
  tally?: Tally;
  /** A chain may be left to the runtime for any reason. */
  lenient?: boolean;
}

/** The program does not load even when it is not fused. */
class Invalid extends Error {}

function described(kind: Difference['kind'], details: string): Difference {
  return { kind, symptom: `${kind}: ${gistOf(details)}`, details };
}

export function filesOf(dialect: Dialect, programs: readonly Program[]): string[] {
  const codes = programs.map(({ code }) => code);
  return dialect.modules ? codes.map((code) => fileOf(dialect, [code])) : [fileOf(dialect, codes)];
}

/** The sites of each program, and for each host, the runtime first, the programs ready to run. */
function prepare(dialect: Dialect, programs: readonly Program[]) {
  const sources = filesOf(dialect, programs);
  const files = compileAll(dialect, sources);
  const load = (host: string): Loaded[] => {
    try {
      if (!dialect.modules) return loadFunctions(files[0].codes[host], dialect);
      return files.map(({ codes }, at) =>
        loadModule(codes[host], dialect, programs[at].suspend === 'await'),
      );
    } catch (error) {
      throw host === 'runtime' ? new Invalid(String(error)) : new Error(`${host}: ${error}`);
    }
  };
  return {
    sites: files.flatMap(({ sites }, at) =>
      locate(sources[at], sites, dialect.modules ? [programs[at]] : programs),
    ),
    hosts: Object.keys(files[0].codes).map((host) => ({ host, loaded: load(host) })),
  };
}

function contrast(
  dialect: Dialect,
  program: Program,
  host: string,
  plain: Run,
  fused?: Run,
): Difference | undefined {
  const expected = plain.events;
  const actual = fused?.events ?? [];
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, it) => !agree(dialect, program, expected[it], actual[it]));
  if (at < 0) return undefined;
  const from = (events: string[]): string => events.slice(at, at + 3).join('  ');
  const details = [
    `sources: ${plain.sources}`,
    `both:    ${at > 4 ? '…  ' : ''}${expected.slice(Math.max(at - 4, 0), at).join('  ')}`,
    `runtime: ${from(expected)}`,
    `${`${host}:`.padEnd(8)} ${from(actual)}`,
  ].join('\n');
  return { kind: 'behaviour', symptom: symptomOf(host, expected[at], actual[at]), details };
}

/** The first of `hosts` is the runtime. */
function behaviourOf(
  dialect: Dialect,
  program: Program,
  [reference, ...hosts]: { host: string; runs: Run[] }[],
): Difference | undefined {
  for (const [round, plain] of reference.runs.entries()) {
    if (plain.events[0] === 'hung') return described('endless', 'it hangs on the runtime');
    if (isMiscompiled(plain.events)) continue;
    for (const { host, runs } of hosts) {
      const difference = contrast(dialect, program, host, plain, runs[round]);
      if (difference) return difference;
    }
  }
  return undefined;
}

function count(tally: Tally, { used }: Program, sites: Located[], runs: Run[]): void {
  tally.programs++;
  if (used.has('modules')) tally.modules++;
  tally.runs += runs.length;
  for (const { events } of runs) tally.events += events.length;
  if (!runs[0].events.some((event) => event.startsWith('threw('))) tally.returned++;
  for (const { status } of sites) tally.sites[status]++;
  if (sites.length > 0 && sites.every(({ reason }) => !reason))
    for (const name of used) tally.fused.add(name);
}

/** Halves a batch that cannot be compiled or loaded, to find the programs that are to blame. */
async function compareHalves(
  dialect: Dialect,
  programs: readonly Program[],
  settings: Settings,
): Promise<Difference[]> {
  const middle = programs.length >> 1;
  const early = await compare(dialect, programs.slice(0, middle), settings);
  const late = await compare(dialect, programs.slice(middle), settings);
  const shifted = late.map((it) =>
    it.position === undefined ? it : { ...it, position: it.position + middle },
  );
  return [...early, ...shifted];
}

/** At most one difference for each program. One that plain tsc cannot compile is passed over. */
export async function compare(
  dialect: Dialect,
  programs: readonly Program[],
  settings: Settings = {},
): Promise<Difference[]> {
  const { tally = new Tally(), lenient } = settings;
  let prepared: ReturnType<typeof prepare>;
  try {
    prepared = prepare(dialect, programs);
  } catch (error) {
    const found = programs.length > 1 ? await compareHalves(dialect, programs, settings) : [];
    const kind = error instanceof Invalid ? 'invalid' : 'compile';
    if (error instanceof NoReference || found.some((it) => it.kind === kind)) return found;
    const position = programs.length === 1 ? 0 : undefined;
    return [...found, { ...described(kind, error.message), position }];
  }
  const observed: { host: string; all: Run[][] }[] = [];
  for (const { host, loaded } of prepared.hosts)
    observed.push({ host, all: await observeAll(programs, loaded) });
  const differences: Difference[] = [];
  for (const [position, program] of programs.entries()) {
    const sites = prepared.sites[position];
    const hosts = observed.map(({ host, all }) => ({ host, runs: all[position] }));
    const behaviour = behaviourOf(dialect, program, hosts);
    const details = unfused(program, sites, lenient);
    if (behaviour) differences.push({ ...behaviour, position });
    else if (details) differences.push({ ...described('status', details), position });
    else count(tally, program, sites, hosts[0].runs);
  }
  return differences;
}
