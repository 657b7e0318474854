import { expect, test } from 'vitest';
import { bundlerSuite } from './suites/bundler.js';
import { installed } from './support/project.js';
import * as s from './support/sample.js';
import { VITE } from './support/versions.js';

const home = installed(VITE);
const command = ['vite', 'build', '--ssr', 'src/main.ts'] as const;

bundlerSuite(home, { config: 'vite.config.mjs', command: [...command], position: /probe\.ts:5:9/ });

test('fuses a module with a query and a dependency, and leaves raw text alone', async () => {
  const config = `import rangefuse from '@rangefuse/transformer/vite';
    export default { plugins: [rangefuse({ strict: true })], ssr: { noExternal: ['library'] } };`;
  const project = home.create(
    s.sample({
      'vite.config.mjs': config,
      'node_modules/library/package.json': '{ "type": "module", "main": "index.js" }',
      'node_modules/library/index.js': `${s.probe()}export const any = (step) => pipe([1], step, sum());`,
      'src/main.ts': `import { fused } from './probe.ts?variant=2';
        import text from './report.ts?raw';
        import * as library from 'library';
        console.log(JSON.stringify([fused(), library.fused(), text]));`,
    }),
  );
  await project.succeed(...command);
  expect(await s.outcome(project)).toEqual([true, true, s.REPORT]);
});
