import { uniq } from 'es-toolkit';
import { markdownTable } from 'markdown-table';
import type { Timing } from '../statistics.js';
import { formatRatio } from './format.js';

/** A figure, beside the project's goal for it if it has one. */
export interface Finding {
  what: string;
  measured: string;
  goal?: string;
  met?: boolean;
}

type Format = (value: number) => string;

export function atMost(
  what: string,
  value: number,
  limit?: number,
  format: Format = formatRatio,
): Finding {
  const measured = format(value);
  return limit === undefined
    ? { what, measured }
    : { what, measured, goal: `≤ ${format(limit)}`, met: value <= limit };
}

export function atLeast(what: string, value: number, limit: number, format: Format): Finding {
  return { what, measured: format(value), goal: `≥ ${format(limit)}`, met: value >= limit };
}

export const times: Format = (factor) => `${formatRatio(factor)}×`;

export type ByEngine = Map<string, Finding[]>;

function table(
  headings: string[],
  columns: ByEngine,
  cells: (findings: (Finding | undefined)[]) => string[],
): string {
  const all = [...columns.values()];
  const rows = uniq(all.flat().map(({ what }) => what)).map((what) => [
    what,
    ...cells(all.map((findings) => findings.find((finding) => finding.what === what))),
  ]);
  return rows.length > 0 ? markdownTable([[...headings, ...columns.keys()], ...rows]) : '';
}

/** A row for each `what`, and a column for each engine. */
export function figuresTable(columns: ByEngine): string {
  return table(['What'], columns, (findings) => findings.map((each) => each?.measured ?? ''));
}

function marked({ measured, met }: Finding): string {
  return met === undefined ? measured : `${measured} ${met ? '✓' : '✗'}`;
}

/** The same, with each target, and a mark for whether it is met. */
export function targetsTable(columns: ByEngine): string {
  return table(['What', 'Target'], columns, (findings) => [
    findings.find((each) => each?.goal)?.goal ?? '',
    ...findings.map((each) => (each ? marked(each) : '')),
  ]);
}

export function byEngine(timings: Timing[], findingsOf: (timing: Timing) => Finding[]): ByEngine {
  return new Map(timings.map((timing) => [timing.engine.label, findingsOf(timing)]));
}
