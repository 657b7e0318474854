import type { Results, Timing } from '../measure.js';
import { buildCostReport, buildFindings } from './build-cost.js';
import { type Finding, findingsTable } from './findings.js';
import { paragraphs } from './format.js';
import { memoryFindings, memoryReport } from './memory.js';
import { sizeFindings } from './size.js';
import { speedLegend, speedReport } from './speed.js';
import { speedFindings } from './speed-findings.js';

const titles: Record<Timing['kind'], string> = {
  hot: 'Speed',
  jitless: 'Speed under `--jitless`',
  'first call': 'The first call',
};

/** One table of every figure that has a target. What is measured only once stands in the first column. */
export function summaryOf({ timings, memory, sizes, build }: Results): string {
  const byEngine = new Map<string, Finding[]>();
  const add = (label: string, findings: Finding[]): void => {
    byEngine.set(label, [...(byEngine.get(label) ?? []), ...findings]);
  };
  for (const timing of timings) add(timing.engine.label, speedFindings(timing));
  if (memory) add(memory.engine.label, memoryFindings(memory));
  if (build) add(build.engine.label, buildFindings(build.costs));
  if (sizes) add([...byEngine.keys()][0] ?? 'Measured', sizeFindings(sizes));
  return findingsTable(byEngine);
}

export function fullTables({ timings, bytes, memory, build }: Results): string {
  return paragraphs(
    timings.length > 0 ? speedLegend : '',
    ...timings.flatMap((timing) => [
      `## ${titles[timing.kind]} on ${timing.engine.label}`,
      speedReport(timing, bytes),
    ]),
    ...(memory ? [`## Memory on ${memory.engine.label}`, memoryReport(memory)] : []),
    ...(build ? [`## Build cost on ${build.engine.label}`, buildCostReport(build.costs)] : []),
  );
}
