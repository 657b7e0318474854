// Judges what the transformer reports of each site, by the marks that the grammar left in its text.
import type { Site } from '@rangefuse/transformer';
import { EXCUSES, type Excuse } from './grammar/marks.js';
import type { Program } from './grammar/program.js';

/** A site, with its offsets in the code of its program. */
export interface Located extends Site {
  start: number;
  end: number;
}

/** These causes are what stands around a chain, so their marks stand before it. */
const AROUND: readonly Excuse[] = ['escapes', 'loopVariable', 'optional'];
/** What may stand between such a mark and the call that is reported. */
const OPENING = /^(\(|\/\* @__PURE__ \*\/ )*$/;

/** The end of a call such as `R.f(…)` or `(f)!(…)(…)`. No string of a program has a lone bracket. */
function endOfCall(code: string, start: number): number {
  let depth = 0;
  let at = start;
  for (; at < code.length; at++) {
    if (code[at] === '(') depth++;
    else if (depth === 0 && !/[\w$.!]/.test(code[at])) break;
    else if (code[at] === ')') depth--;
  }
  return at;
}

/** Shares out the sites of `file` among the programs that it is made of. */
export function locate(file: string, sites: Site[], programs: readonly Program[]): Located[][] {
  const lineStarts = [0, ...Array.from(file.matchAll(/\n/g), ({ index }) => index + 1)];
  let searched = lineStarts[1];
  return programs.map(({ code }) => {
    const first = file.indexOf(code, searched);
    searched = first + code.length;
    return sites.flatMap((site) => {
      const start = lineStarts[site.line - 1] + site.column - 1 - first;
      if (start < 0 || start >= code.length) return [];
      return { ...site, start, end: endOfCall(code, start) };
    });
  });
}

const holds = ({ start, end }: Located, offset: number): boolean => offset >= start && offset < end;

function follows(code: string, offset: number, { start }: Located): boolean {
  return offset <= start && OPENING.test(code.slice(offset, start));
}

const COMPILER_NAME = /^(_\w+|module|exports|require|Object|Promise|Math|Symbol|Reflect|Array)$/;

/** A variable has a name that tsc may write into a step, which is then not moved past it. */
function hidesCompilerName(code: string, { reason }: Site): boolean {
  const name = /: (\w+) means something else here/.exec(reason)?.[1];
  if (name === undefined) return false;
  return COMPILER_NAME.test(name) || new RegExp(`(namespace|enum|class) ${name}\\b`).test(code);
}

/** The step that it lacks is one for which a parameter around it stands in. */
function usesStandIn(code: string, { reason, start }: Located): boolean {
  const name = /the step (own\d+) is not a built-in/.exec(reason)?.[1];
  return name !== undefined && code.slice(0, start).includes(`((${name}) => `);
}

function sharesArguments(code: string, { reason }: Site): boolean {
  return reason.includes('both use arguments') && /\barguments\b.*\barguments\b/s.test(code);
}

/** Whether the cause of its reason is marked in `site` itself, and not only in a site inside it. */
function isExcused({ code, marks }: Program, site: Located, sites: Located[]): boolean {
  if (hidesCompilerName(code, site) || usesStandIn(code, site) || sharesArguments(code, site))
    return true;
  // In a file that is not strict code, a class is.
  if (site.reason.includes('only one of them is strict code') && /\bclass\b/.test(code))
    return true;
  const inner = sites.filter((other) => other.start > site.start && holds(site, other.start));
  return marks.some(({ name, offset }) => {
    if (!(name in EXCUSES) || !site.reason.includes(EXCUSES[name])) return false;
    if (AROUND.includes(name as Excuse)) return follows(code, offset, site);
    if (!holds(site, offset)) return follows(code, offset, site);
    // An `await` suspends every chain around it. A mark that leads a site may be its reader's.
    return name === 'suspends' || !inner.some((it) => holds(it, offset) && offset > it.start);
  });
}

/** Describes the first chain that should have been fused and was not. A crash is never excused. */
export function unfused(program: Program, sites: Located[], lenient = false): string | undefined {
  const { code, marks } = program;
  const quoted = (start: number): string => code.slice(start, start + 60).replace(/\s+/g, ' ');
  for (const site of sites) {
    if (site.status === 'fused') continue;
    const crashed = site.reason.includes('the transformer failed');
    if (crashed || !(lenient || isExcused(program, site, sites)))
      return `not fused: ${site.reason}\nat: ${quoted(site.start)}`;
  }
  const missed = marks.find(
    ({ name, offset }) => name === 'site' && !sites.some((site) => follows(code, offset, site)),
  );
  return missed && !lenient ? `not reported\nat: ${quoted(missed.offset)}` : undefined;
}
