import { expect, test } from 'vitest';
import { outputsOf } from '../support/browser.js';
import { installed } from '../support/project.js';
import * as s from '../support/sample.js';
import { SVELTE, VITE } from '../support/versions.js';

const home = installed(VITE, ...SVELTE);

test('a fused Vite bundle runs in Chromium', async () => {
  const project = home.create(
    s.sample({
      'vite.config.mjs': s.documented('vite.config.mjs'),
      'index.html': `<!doctype html><meta charset="utf-8"><output></output>
        <script>console.log = (text) => { document.querySelector('output').textContent = text; };</script>
        <script type="module" src="/src/main.ts"></script>`,
    }),
  );
  await project.succeed('vite', 'build');
  // A browser applies source maps only in its developer tools.
  expect(await outputsOf(project, 'dist')).toEqual([{ ...s.FUSED, thrownAt: expect.any(Array) }]);
});

test('a fused chain in Svelte follows the state that it reads', async () => {
  const header = `import { map, pipe, sum } from '@rangefuse/runtime';\n${s.DEPTH}`;
  // It adds `n` only where the callback runs with no call between.
  const chain = 'pipe([depth()], map((outer) => (depth() === outer ? n : NaN)), sum())';
  const project = home.create({
    'vite.config.mjs': s.documented('vite.config.js'),
    'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
    'main.js': `import { flushSync, mount } from 'svelte';
      import Runes from './Runes.svelte';
      import Legacy from './Legacy.svelte';
      const mounted = [Runes, Legacy].map((component) => mount(component, { target: document.body }));
      flushSync();
      for (const { change } of mounted) change();`,
    'store.svelte.ts': `${header}
      export function store() {
        let n: number = $state(1);
        const total = $derived(${chain});
        return { total: () => total, change: () => n++ };
      }`,
    'Runes.svelte': `<script lang="ts">${header}
      import { store } from './store.svelte';
      const other = store();
      let n = $state(1);
      const total = $derived(${chain});
      export const change = () => [n++, other.change()];
      </script><output>{total}</output><output>{other.total()}</output>`,
    'Legacy.svelte': `<script>${header}
      let n = 1;
      $: total = ${chain};
      export const change = () => n++;
      </script><output>{total}</output>`,
  });
  await project.succeed('vite', 'build');
  expect(await outputsOf(project, 'dist')).toEqual([2, 2, 2]);
});
