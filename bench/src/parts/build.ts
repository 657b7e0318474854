import { measureBuildCost } from '../build-cost/measure.js';
import { buildCostReport, buildFindings } from '../report/build-cost.js';
import { origin } from '../report/docs.js';
import { paragraphs } from '../report/format.js';
import { chooseNodes } from './choose.js';
import type { Part } from './part.js';

export const buildPart: Part = async (options) => {
  const [engine] = chooseNodes(options, ['20']);
  const costs = options.files.map((files) =>
    measureBuildCost(files, options.rounds, engine.execPath),
  );
  const report = paragraphs(...costs.map(buildCostReport));
  return {
    details: paragraphs(`## Build cost on ${engine.label}`, report),
    findings: new Map([[engine.label, buildFindings(costs)]]),
    docs: () => ({ summary: { build: paragraphs(report, origin('build', [engine])) } }),
  };
};
