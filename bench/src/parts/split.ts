import { writeFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import rangefuse from '@rangefuse/transformer/esbuild';
import { duel } from '../harness/duel.js';
import { origin } from '../report/docs.js';
import { atMost, figuresTable } from '../report/findings.js';
import { paragraphs } from '../report/format.js';
import { bundle } from '../size/bundle.js';
import { chooseNodes } from './choose.js';
import type { Part } from './part.js';

const legend =
  'The time of a chain that is split over a name, a function and a file, over that of the same chain in one expression. Both are fused.';

async function bundled(name: string): Promise<URL> {
  const entry = fileURLToPath(new URL(`../../src/split/${name}.ts`, import.meta.url));
  const { code, holdsView } = await bundle(entry, [rangefuse({ strict: true })], false);
  if (holdsView) throw new Error(`The bundle of ${name}.ts holds a view.`);
  const output = new URL(`../split/${name}.bundle.js`, import.meta.url);
  await writeFile(output, code);
  return output;
}

export const splitPart: Part = async (options) => {
  const workloads = new URL('../split/workloads.js', import.meta.url);
  const modules = { workloads, baseline: await bundled('whole'), lane: await bundled('parted') };
  const engines = chooseNodes(options, ['20', '24']);
  const findings = new Map(
    engines.map((engine) => [
      engine.label,
      Array.from(duel(engine, modules, options.heats ?? 5), ([name, ratio]) =>
        atMost(name, ratio, 1.05),
      ),
    ]),
  );
  return {
    details: legend,
    findings,
    docs: () => ({
      summary: { split: paragraphs(legend, figuresTable(findings), origin('split', engines)) },
    }),
  };
};
