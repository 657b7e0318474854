import { buildLane } from '../fuse-lane.js';
import { measureMemory } from '../harness/memory.js';
import { covers, fused, hand } from '../lanes.js';
import { origin } from '../report/docs.js';
import { figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { memoryFindings, memoryReport } from '../report/memory.js';
import { chooseNodes } from './choose.js';
import type { Part } from './part.js';

export const memoryPart: Part = async (options) => {
  const [engine] = chooseNodes(options, ['20']);
  const lanes = (options.lanes ?? [fused]).filter((lane) => !lane.peer && covers(lane, 'stream'));
  for (const lane of lanes) {
    await buildLane(lane, 'stream');
    await buildLane(lane, 'common');
  }
  const memory = await measureMemory([hand, ...lanes], engine, options.quick);
  const findings = new Map([[engine.label, memoryFindings(memory)]]);
  return {
    details: paragraphs(`## Memory on ${engine.label}`, memoryReport(memory)),
    findings,
    docs: () => ({
      summary: { memory: paragraphs(figuresTable(findings), origin('memory', [engine])) },
    }),
  };
};
