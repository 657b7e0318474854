// Runs a batch of programs on the runtime and through both hosts, and finds where they differ.
import type { Site } from '@rangefuse/transformer';
import { agree } from './accepted.js';
import { compileAll, NoReference } from './compile.js';
import { type Dialect, fileOf } from './dialect.js';
import type { Program } from './grammar/program.js';
import { type Loaded, loadFunctions, loadModule } from './load.js';
import { observeAll } from './observe.js';
import { Tally } from './tally.js';

export interface Difference {
  /** The position of the program in its batch, if one can be blamed. */
  position?: number;
  /** Shrinking keeps to differences of one kind. */
  kind: 'compile' | 'status' | 'endless' | 'behaviour';
  details: string;
}

export function filesOf(dialect: Dialect, programs: readonly Program[]): string[] {
  const codes = programs.map(({ code }) => code);
  return dialect.modules ? codes.map((code) => fileOf(dialect, [code])) : [fileOf(dialect, codes)];
}

/** Shares out the sites of a file among its programs. */
function sitesByProgram(sites: Site[], programs: readonly Program[]): Site[][] {
  let nextLine = 2;
  return programs.map(({ code }) => {
    const firstLine = nextLine;
    nextLine += code.split('\n').length;
    return sites.filter(({ line }) => line >= firstLine && line < nextLine);
  });
}

/** The sites of each program, and for each host, the runtime first, the programs ready to run. */
function prepare(dialect: Dialect, programs: readonly Program[]) {
  const files = compileAll(dialect, filesOf(dialect, programs));
  const load = (host: string): Loaded[] => {
    try {
      if (!dialect.modules) return loadFunctions(files[0].codes[host], dialect);
      return files.map(({ codes }, at) =>
        loadModule(codes[host], dialect, programs[at].suspend === 'await'),
      );
    } catch (error) {
      throw new Error(`${host}: ${error}`);
    }
  };
  return {
    sites: dialect.modules
      ? files.map(({ sites }) => sites)
      : sitesByProgram(files[0].sites, programs),
    hosts: Object.keys(files[0].codes).map((host) => ({ host, loaded: load(host) })),
  };
}

/** Nothing excuses a crash of the transformer. */
function isExcused(reason: string, excuses: readonly string[]): boolean {
  return !reason.includes('the transformer failed') && excuses.some((it) => reason.includes(it));
}

function contrast(host: string, expected: string[], actual: string[]): string | undefined {
  const longer = expected.length > actual.length ? expected : actual;
  const at = longer.findIndex((_, position) => !agree(expected[position], actual[position]));
  if (at < 0) return undefined;
  const from = (events: string[]): string => events.slice(at, at + 3).join('  ');
  return [
    `both:    ${at > 4 ? '…  ' : ''}${expected.slice(Math.max(at - 4, 0), at).join('  ')}`,
    `runtime: ${from(expected)}`,
    `${`${host}:`.padEnd(8)} ${from(actual)}`,
  ].join('\n');
}

async function compareEach(
  dialect: Dialect,
  programs: readonly Program[],
  tally: Tally,
): Promise<Difference | undefined> {
  for (const [position, program] of programs.entries()) {
    const found = await compare(dialect, [program], tally);
    if (found) return { ...found, position };
  }
  return undefined;
}

/** A program that plain tsc cannot compile is passed over. */
export async function compare(
  dialect: Dialect,
  programs: readonly Program[],
  tally = new Tally(),
): Promise<Difference | undefined> {
  let prepared: ReturnType<typeof prepare>;
  try {
    prepared = prepare(dialect, programs);
  } catch (error) {
    if (!(error instanceof NoReference)) return { kind: 'compile', details: String(error) };
    return programs.length > 1 ? compareEach(dialect, programs, tally) : undefined;
  }
  const runs: { host: string; traces: string[][] }[] = [];
  for (const { host, loaded } of prepared.hosts)
    runs.push({ host, traces: await observeAll(programs, loaded) });
  const [reference, ...hosts] = runs;
  for (const [position, { excuses, used }] of programs.entries()) {
    const sites = prepared.sites[position];
    const unexcused = sites.find(({ reason }) => reason && !isExcused(reason, excuses));
    if (unexcused) return { position, kind: 'status', details: `not fused: ${unexcused.reason}` };

    const expected = reference.traces[position];
    if (expected[0] === 'hung')
      return { position, kind: 'endless', details: 'it hangs on the runtime' };
    for (const { host, traces } of hosts) {
      const details = contrast(host, expected, traces[position]);
      if (details) return { position, kind: 'behaviour', details };
    }
    tally.programs++;
    if (dialect.modules) tally.modules++;
    tally.events += expected.length;
    if (!expected.some((event) => event.startsWith('threw('))) tally.returned++;
    for (const { status } of sites) tally.sites[status]++;
    if (sites.length > 0 && sites.every(({ reason }) => !reason))
      for (const name of used) tally.fused.add(name);
  }
  return undefined;
}
