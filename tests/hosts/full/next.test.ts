import { expect, test } from 'vitest';
import { outputsOf } from '../support/browser.js';
import * as marked from '../support/marked.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { NEXT, TYPESCRIPT } from '../support/versions.js';

const home = installed(...NEXT, TYPESCRIPT[6]);

const shown = `<output>{JSON.stringify([fused(), ignored(), reexported()])}</output>`;
const imports = `import { fused as ignored } from '../src/ignored';
  import { fused as reexported } from '../src/reexported';`;

test('Next.js fuses server and client components with Turbopack', async () => {
  // Turbopack looks for packages no higher than the folder of the lockfile, so it builds there.
  const project = home.write({
    'next.config.mjs': s
      .documented('next.config.mjs')
      .replace('options: {}', 'options: { strict: true }')
      .replace(
        'turbopack:',
        "output: 'export', typescript: { ignoreBuildErrors: true }, turbopack:",
      ),
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
    'app/page.jsx': `import Client from './client';
      ${imports}
      ${s.probe().replace('export ', '')}
      export default () => <>${shown}<Client /></>;`,
    'app/client.tsx': `'use client';
      import { useEffect, useState } from 'react';
      ${imports}
      ${s.probe().replace('export ', '')}
      export default function Client() {
        const [isLive, setLive] = useState<boolean>(false);
        useEffect(() => setLive(true), []);
        return isLive && ${shown};
      }`,
    'src/ignored.ts': s.SOURCES['src/ignored.ts'],
    'src/reexported.ts': s.probe('./ranges'),
    'src/ranges.ts': "export * from './inner';",
    'src/inner.ts': s.BARRELS['src/inner.ts'],
  });
  expect(await project.succeed('next', 'build')).toContain('Turbopack');
  expect(await outputsOf(project, 'out')).toEqual([
    [true, false, true],
    [true, false, true],
  ]);

  await project.write(s.OWN_SUM).succeed('next', 'build');
  expect(project.read('out/index.html')).toContain('<output>[true,false,false]</output>');

  project.write({
    'src/outer.ts': "export * from './inner';",
    'src/total.ts': marked.MARKED['src/total.ts'].replace('.js', ''),
    'src/ranges.ts': s.BARRELS['src/inner.ts'],
    'app/total/page.jsx': `import { outcome } from '../../src/total';
      export default () => <output>{String([outcome().total, outcome().inlined])}</output>;`,
  });
  for (const factor of [2, 5]) {
    await project.write(marked.stepBy(factor)).succeed('next', 'build');
    expect(project.read('out/total.html')).toContain(`<output>${3 * factor},true</output>`);
  }

  const { status, output } = await project
    .write({ 'src/ignored.ts': s.UNFUSABLE })
    .run('next', 'build');
  expect(output).toContain(`ignored.ts:5:10: ${s.NOT_FUSED}`);
  expect(status).toBe(1);
}, 360_000);
