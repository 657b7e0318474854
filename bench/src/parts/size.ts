import { relative } from 'node:path';
import { origin } from '../report/docs.js';
import { paragraphs } from '../report/format.js';
import { sizeFindings, sizeReport } from '../report/size.js';
import { measureSizes, writeReadableBundle } from '../size/measure.js';
import type { Part } from './part.js';

export const sizePart: Part = async () => {
  const sizes = await measureSizes();
  const readable = relative('.', await writeReadableBundle());
  const report = sizeReport(sizes);
  return {
    details: paragraphs(
      '## Size',
      report,
      `The fused application, unminified, is ${readable}. Its sources lie beside it.`,
    ),
    findings: new Map([['Measured', sizeFindings(sizes)]]),
    docs: () => ({ summary: { size: paragraphs(report, origin('size')) } }),
  };
};
