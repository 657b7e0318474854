import { selectCases } from '../catalogue.js';
import { type Engine, findEngine } from '../engine.js';
import { measureSpeed } from '../harness/speed.js';
import { fused, type Lane, speed, untyped } from '../lanes.js';
import type { Options } from '../options.js';
import { origin } from '../report/docs.js';
import { byEngine, figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { lossesToHand } from '../report/losses.js';
import { speedReport } from '../report/speed.js';
import { baselineFindings, speedFindings } from '../report/speed-findings.js';
import { workloadTable } from '../report/tables.js';
import type { Timing } from '../statistics.js';
import { chooseEngines, prepareLanes } from './choose.js';
import type { Outcome, Part } from './part.js';

async function timeFusedLanes(
  options: Options,
  engines: Engine[],
  usual: Lane[],
): Promise<Timing[]> {
  const { filters, scale, pace, heats = 3 } = options;
  const cases = selectCases(filters, scale);
  const timings: Timing[] = [];
  for (const engine of engines) {
    const lanes = await prepareLanes(options, usual, engine, cases);
    timings.push(await measureSpeed({ engine, cases, lanes, pace, heats }));
  }
  return timings;
}

function outcomeOf(part: 'speed' | 'bun', timings: Timing[]): Outcome {
  const source = origin(
    part,
    timings.map(({ engine }) => engine),
  );
  const legend = `The time of a fused chain over that of the hand-written loop. Each case is the median of
${timings[0].heats} fresh processes.`;
  return {
    details: speedReport('Speed', timings),
    findings: byEngine(timings, (timing) => [
      ...speedFindings(timing),
      ...baselineFindings(timing),
    ]),
    docs: () => ({
      summary: {
        [part]: paragraphs(legend, figuresTable(byEngine(timings, speedFindings)), source),
        [`${part}-losses`]: lossesToHand(timings),
      },
      tables: part === 'speed' ? { speed: paragraphs(workloadTable(timings), source) } : undefined,
    }),
  };
}

export const speedPart: Part = async (options) => {
  const engines = chooseEngines(options, ['20', '24']);
  return outcomeOf('speed', await timeFusedLanes(options, engines, [fused, speed, untyped]));
};

export const bunPart: Part = async (options) =>
  outcomeOf('bun', await timeFusedLanes(options, [findEngine('bun')], [fused, untyped]));
