import { dirname, resolve } from 'node:path';
import ts from '../hosts/shared/own-compiler.cjs';
import { type Problem, problemsOf } from '../hosts/shared/problems.js';
import { runtimeUsesIn } from '../hosts/text/runtime-uses.js';
import { transformText } from '../hosts/text/transform.js';
import { type Settings, UsageError } from '../options.js';
import type { SiteReport } from '../report.js';
import type { ExplainCommand } from './arguments.js';
import { optionsOf, readConfig } from './config.js';
import { DiskBarrels } from './disk-barrels.js';
import { findUp } from './files.js';
import { sourcesAt } from './source-files.js';

interface Explanation extends SiteReport {
  file: string;
  advice?: string;
  /** The functions of the runtime that its loop still calls. */
  keeps?: readonly string[];
  /** The chain as it was written. */
  source: string;
  /** The code that takes its place. */
  loop?: string;
}

interface FileExplanation {
  file: string;
  chains: Explanation[];
  problems: Problem[];
  /** The runtime's exports that its fused code still uses. */
  runtimeUses: string[];
}

/** Decodes a file as `tsc` does. */
function readSource(file: string): string {
  const refusal = (why: string): UsageError =>
    new UsageError(`rangefuse: cannot explain ${file}: ${why}`);
  const text = ts.sys.readFile(file);
  if (text === undefined) {
    throw refusal(ts.sys.fileExists(file) ? 'it cannot be read' : 'there is no such file');
  }
  if (!/\.([cm]?[jt]s|[jt]sx)$/i.test(file)) {
    throw refusal('it is not a TypeScript or JavaScript file');
  }
  if (text.slice(0, 2).includes('\0')) {
    throw refusal('it is not in UTF-8, nor in UTF-16 with a byte-order mark; save it as UTF-8');
  }
  return text;
}

interface Project {
  options: Settings;
  barrels: DiskBarrels;
}

function explainFile(file: string, { options, barrels }: Project): FileExplanation {
  const text = readSource(file);
  const meanings = barrels.meaningsOf(text, resolve(file));
  const result = transformText(text, file, { ...options, meanings });
  if (result.syntaxError) {
    const { line, column, message } = result.syntaxError;
    // Bytes that are not UTF-8 are decoded as the replacement character.
    const why = text.includes('\uFFFD')
      ? `${message} It is not valid UTF-8; save it as UTF-8.`
      : message;
    throw new UsageError(`rangefuse: cannot explain ${file}:${line}:${column}: ${why}`);
  }
  const chains = result.chains.map(
    ({ line, column, status, reason, advice, keeps, start, end, loop }) => ({
      ...{ file, line, column, status, reason, advice, keeps },
      source: text.slice(start, end).replace(/\r\n?/g, '\n'),
      loop: loop()?.replace(/\r\n?/g, '\n'),
    }),
  );
  const runtimeUses = runtimeUsesIn(result.code, file, { ...options, meanings });
  return { file, chains, problems: problemsOf(result, options.strict), runtimeUses };
}

function describe(chain: Explanation): string {
  const { file, line, column, status, reason, advice, keeps, loop } = chain;
  const lines = [`${file}:${line}:${column}: ${status}`];
  if (reason) lines.push(`  Why: ${reason}.`, `  What to change: ${advice}`);
  if (keeps) lines.push(`  It still calls ${keeps.join(' and ')} of the runtime.`);
  if (loop) lines.push('', loop.replace(/^(?=.)/gm, '    '));
  return lines.join('\n');
}

function describeFile({ file, chains, runtimeUses }: FileExplanation): string[] {
  const sections = chains.length > 0 ? chains.map(describe) : [`${file}: no chains`];
  if (runtimeUses.length === 0) return sections;
  return [...sections, `${file} still needs the runtime, for ${runtimeUses.join(', ')}.`];
}

/** The count of chains by status, and under each status by reason, the commonest first. */
function summaryOf(chains: readonly Explanation[], files: number): string {
  const counted = (count: number, noun: string): string =>
    `${count} ${noun}${count === 1 ? '' : 's'}`;
  const lines = [`${counted(chains.length, 'chain')} in ${counted(files, 'file')}`];
  for (const status of ['fused', 'partial', 'runtime']) {
    const own = chains.filter((chain) => chain.status === status);
    if (own.length > 0) lines.push(`  ${own.length} ${status}`);
    const counts = new Map<string, number>();
    for (const { reason } of own) if (reason) counts.set(reason, (counts.get(reason) ?? 0) + 1);
    for (const [reason, count] of [...counts].sort((a, b) => b[1] - a[1])) {
      lines.push(`    ${count} because ${reason}`);
    }
  }
  return lines.join('\n');
}

function projectOf(config: string | undefined, flags: ExplainCommand['flags']): Project {
  const compilerOptions = (config && readConfig(ts, config)?.parsed.options) || {};
  const options = optionsOf(compilerOptions, flags);
  return { options, barrels: new DiskBarrels(compilerOptions, options.modules) };
}

/** Prints what becomes of each chain, and gives the exit code. */
export function explain({ files, json, flags }: ExplainCommand): number {
  const projects = new Map<string | undefined, Project>();
  const named = new Set(files);
  const sources = [...new Set(files.flatMap(sourcesAt))];
  const explained = sources.map((file) => {
    const config = findUp(dirname(resolve(file)), 'tsconfig.json');
    const project = projects.get(config) ?? projectOf(config, flags);
    projects.set(config, project);
    return explainFile(file, project);
  });

  const shown = explained.filter(({ file, chains }) => chains.length > 0 || named.has(file));
  const chains = explained.flatMap((file) => file.chains);
  const sections = [...shown.flatMap(describeFile), summaryOf(chains, sources.length)];
  console.log(json ? JSON.stringify(chains, null, 2) : sections.join('\n\n'));

  let failed = false;
  for (const { file, problems } of explained) {
    for (const { severity, line, column, message } of problems) {
      console.error(`${file}:${line}:${column}: ${severity}: ${message}`);
      failed ||= severity === 'error';
    }
  }
  return failed ? 1 : 0;
}
