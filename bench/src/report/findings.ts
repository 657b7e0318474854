import { uniqBy } from 'es-toolkit';
import { markdownTable } from 'markdown-table';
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

/** A row for each `what`, and a column for each key of `byEngine`. A miss is marked ✗. */
export function findingsTable(byEngine: Map<string, Finding[]>): string {
  const all = [...byEngine.values()].flat();
  const rows = uniqBy(all, ({ what }) => what).map(({ what }) => {
    const cells = [...byEngine].map(([engine, findings]) => ({
      engine,
      finding: findings.find((finding) => finding.what === what),
    }));
    const aimed = uniqBy(
      cells.filter(({ finding }) => finding?.goal),
      ({ finding }) => finding?.goal,
    );
    const goals = aimed.map(
      ({ engine, finding }, index) => `${index > 0 ? `${engine} ` : ''}${finding?.goal}`,
    );
    const figures = cells.map(({ finding }) =>
      finding ? `${finding.measured}${finding.met === false ? ' ✗' : ''}` : '',
    );
    return [what, goals.join('; '), ...figures];
  });
  return rows.length > 0 ? markdownTable([['What', 'Target', ...byEngine.keys()], ...rows]) : '';
}
