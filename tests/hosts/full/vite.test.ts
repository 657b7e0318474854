// Vite beyond a plain build: its server, its workers, and components.

import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as marked from '../support/marked.js';
import { type Files, installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { SVELTE, VITE, VUE } from '../support/versions.js';

const home = installed(VITE, ...VUE, ...SVELTE);

function create(files: Files, { options = '', plugins = '', rest = '' } = {}): Project {
  const config = `import rangefuse from '@rangefuse/transformer/vite';
    import vue from '@vitejs/plugin-vue';
    import { svelte } from '@sveltejs/vite-plugin-svelte';
    export default { plugins: [rangefuse(${options}), ${plugins}], cacheDir: '.vite', ${rest} };`;
  return home.create(s.sample({ 'vite.config.mjs': config, ...files }));
}

/** Runs `script` beside a development `server` that listens on no port. */
function serve(project: Project, script: string) {
  project.write({
    'serve.mjs': `import { createServer } from 'vite';
      const server = await createServer({ logLevel: 'silent', server: { middlewareMode: true, ws: false } });
      try {
        ${script}
      } catch ({ message, loc }) {
        console.log(JSON.stringify({ message, loc }));
      }
      await server.close();`,
  });
  return s.outcome(project, 'serve.mjs');
}

const FOREIGN = 'export const pipe = () => 0, map = pipe, sum = pipe;';

/** What `call` of the module `url` gives before and after `src/inner.ts` becomes `text`. */
const aroundChange = (project: Project, url: string, call: string, text: string) =>
  serve(
    project,
    `const { writeFileSync } = await import('node:fs');
    const outcome = async () => (await server.ssrLoadModule('${url}')).${call}();
    const before = await outcome();
    let isSeen = false;
    server.watcher.once('change', () => (isSeen = true));
    const inner = await server.environments.ssr.moduleGraph.getModuleByUrl('/src/inner.ts');
    while (!isSeen || inner.transformResult) {
      if (!isSeen) writeFileSync('src/inner.ts', ${JSON.stringify(text)});
      await new Promise((resolve) => setTimeout(resolve, 200));
    }
    console.log(JSON.stringify([before, await outcome()]));`,
  );

test.each([
  ['gains its own sum', s.BARRELS['src/inner.ts'], s.OWN_SUM['src/inner.ts'], [true, false]],
  ['comes to pass on the runtime', FOREIGN, s.BARRELS['src/inner.ts'], [false, true]],
])('the server fuses a file again when its barrel %s', async (_, before, after, expected) => {
  const project = create({ ...s.BARRELS, 'src/inner.ts': before });
  expect(await aroundChange(project, '/src/reexported.ts', 'fused', after)).toEqual(expected);
});

test('the server fuses a file again when a marked step changes', async () => {
  const edited = marked.stepBy(5)['src/inner.ts'];
  const outcomes = await aroundChange(create(marked.MARKED), '/src/total.ts', 'outcome', edited);
  expect(outcomes).toMatchObject([marked.BEFORE, marked.AFTER]);
});

describe('a dependency', () => {
  const LIBRARY = {
    'node_modules/library/package.json': '{ "type": "module", "main": "index.js" }',
    'node_modules/library/index.js': `${s.probe()}export * from '@rangefuse/runtime';
      export const count = () => () => 'own';`,
    'src/probe.ts': s.probe('library'),
    'src/main.ts': `import { count, fused as inside, map, pipe } from 'library';
      import { fused } from './probe.js';
      console.log(JSON.stringify([inside(), fused(), pipe([1], map((n) => n), count())]));`,
  };
  const options = "{ modules: ['library'] }";

  test('that is external is not fused, but is followed as a barrel', async () => {
    const project = create(LIBRARY, { options });
    await project.succeed('vite', 'build', '--ssr', 'src/main.ts');
    expect(await s.outcome(project)).toEqual([false, true, 'own']);
  });

  test.each([
    ['pre-bundled is not fused', "include: ['library']", false],
    ['excluded from pre-bundling is fused', "exclude: ['library']", true],
  ])('that is %s, and is followed as a barrel', async (_, choice, isFused) => {
    const rest = `ssr: { noExternal: ['library'], optimizeDeps: { ${choice} } }`;
    const project = create(LIBRARY, { options, rest });
    const outcome = await serve(project, "await server.ssrLoadModule('/src/main.ts');");
    expect(outcome).toEqual([isFused, true, 'own']);
  });
});

describe('a worker', () => {
  const PAGE = {
    'index.html': '<script type="module" src="/src/page.ts"></script>',
    'src/page.ts': "new Worker(new URL('./main.ts', import.meta.url), { type: 'module' });",
  };

  test.each([
    ['', ''],
    [', also if the plugin is listed for workers', 'worker: { plugins: () => [rangefuse()] }'],
  ])('is fused in a build%s', async (_, rest) => {
    const project = create(PAGE, { rest });
    await project.succeed('vite', 'build', '--sourcemap');
    const [worker] = Object.keys(project.contents('dist', /^main.*js$/));
    expect(await s.outcome(project, `dist/${worker}`)).toEqual(s.FUSED);
  });

  test('fails a build under strict', async () => {
    const project = create(
      { ...PAGE, 'src/probe.ts': s.UNFUSABLE },
      { options: '{ strict: true }' },
    );
    const { status, output } = await project.run('vite', 'build');
    expect(output).toContain(s.NOT_FUSED);
    expect(output).toContain('probe.ts:5:9');
    expect(status).toBe(1);
  });
});

const script = (text: string): string => text.replaceAll('export ', '');
const PROBE = script(s.probe());
const IGNORED = script(s.probe(undefined, '// @rangefuse-ignore'));
const TYPED = `${PROBE}const typed: number = 1;\n`;

const FRAMEWORKS = [
  {
    extension: 'vue',
    plugins: 'vue()',
    markup: '<template>{{ fused() }}</template>',
    tags: ['<script setup>', '<script setup lang="ts">'],
    plain: `<script>${PROBE}export default { methods: { fused } };</script>`,
    render: `import { createSSRApp } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      const render = (component) => renderToString(createSSRApp(component));`,
  },
  {
    extension: 'svelte',
    plugins: 'svelte()',
    markup: '<p>{fused()}</p>',
    tags: ['<script>', '<script lang="ts">'],
    plain: `<script module>${PROBE}</script>`,
    render: `import * as svelte from 'svelte/server';
      const render = (component) => svelte.render(component).body;`,
  },
];

describe.each(FRAMEWORKS)('$extension', ({ extension, plugins, markup, tags, plain, render }) => {
  const component = (tag: string, text: string) => `${markup}\n\n${tag}\n${text}</script>\n`;
  const components = {
    Js: component(tags[0], PROBE),
    Ts: component(tags[1], TYPED),
    Plain: markup + plain,
    Barrel: component(tags[1], script(s.probe('./ranges.js'))),
    Ignored: component(tags[1], `${IGNORED}const other = pipe([1], map((n) => n), sum());\n`),
    Throws: component(
      tags[1],
      `${script(s.REPORT)}const fused = () => revenue([{ paid: true, größe: -1 }]);`,
    ),
  };
  const names = Object.keys(components);
  const files = {
    ...Object.fromEntries(
      Object.entries(components).map(([name, text]) => [`src/${name}.${extension}`, text]),
    ),
    'src/main.ts': `${render}
      ${names.map((name) => `import ${name} from './${name}.${extension}';`).join('\n')}
      const shown = {};
      for (const [name, component] of Object.entries({ ${names} })) {
        try {
          shown[name] = (await render(component)).replace(/<.*?>/g, '');
        } catch (error) {
          shown[name] = /\\w+\\.\\w+:\\d+/.exec(error.stack.split('\\n')[1])[0];
        }
      }
      console.log(JSON.stringify(shown));`,
  };
  const SHOWN = {
    ...{ Js: 'true', Ts: 'true', Plain: 'true', Barrel: 'true', Ignored: 'false' },
    Throws: `Throws.${extension}:16`,
  };
  const strict = { plugins, options: '{ strict: true }' };
  const build = ['vite', 'build', '--ssr', 'src/main.ts'] as const;

  test('is fused in a build', async () => {
    const project = create(files, strict);
    const { output } = await project.run(...build, '--sourcemap');
    expect(output).not.toContain('rangefuse:');
    expect(await s.outcome(project)).toEqual(SHOWN);
  });

  test('is fused by the server', async () => {
    const load = "await server.ssrLoadModule('/src/main.ts');";
    expect(await serve(create(files, strict), load)).toEqual(SHOWN);
  });

  test('is fused by the server for a browser', async () => {
    const modules = ['Js', 'Ts', 'Ignored'].map((name) => `/src/${name}.${extension}`);
    const script = `const results = await Promise.all(${JSON.stringify(modules)}.map((id) => server.transformRequest(id)));
      console.log(JSON.stringify(results.map(({ code }) => code.includes("pipe([1]"))));`;
    expect(await serve(create(files, strict), script)).toEqual([false, false, true]);
  });

  test('fails under strict at its place in the file, in a build and in the server', async () => {
    const bad = `src/Ts.${extension}`;
    const project = create({ ...files, [bad]: component(tags[1], script(s.UNFUSABLE)) }, strict);
    const { status, output } = await project.run(...build);
    expect(output).toContain(s.NOT_FUSED);
    expect(output).toContain(`${bad}:8:9`);
    expect(status).toBe(1);
    expect(await serve(project, `await server.transformRequest('/${bad}');`)).toEqual({
      message: expect.stringContaining(s.NOT_FUSED),
      loc: { file: `${project.path}/${bad}`, line: 8, column: 9 },
    });
  });
});

describe('strict, in a linked package of the workspace', () => {
  const build = (manifest: object, file: string) => {
    const project = create(
      {
        'library/package.json': JSON.stringify({ name: 'library', type: 'module', ...manifest }),
        [`library/${file}`]: `${s.probe()}export const any = (step) => pipe([1], step, sum());`,
        'src/main.ts': "import { fused } from 'library'; console.log(fused());",
        'node_modules/.keep': '',
      },
      { options: '{ strict: true }' },
    );
    symlinkSync(`${project.path}/library`, `${project.path}/node_modules/library`, 'junction');
    return project;
  };
  const command = ['vite', 'build', '--ssr', 'src/main.ts'] as const;

  test.each([
    [{ exports: { '.': { import: './dist/esm/index.js' } } }, 'dist/esm/index.js', {}],
    [
      { main: 'lib/index.js' },
      'lib/index.js',
      { 'library/lib/package.json': '{ "type": "module" }' },
    ],
    [{ main: 'index.js' }, 'index.js', { 'library/index.d.ts': '' }],
  ])('spares the built output of %j, which is still fused', async (manifest, file, more) => {
    const project = build(manifest, file).write(more);
    await project.succeed(...command);
    expect(await s.outcome(project)).toBe(true);
  });

  test.each(['src/index.js', 'lib/index.ts'])('holds for the source %s', async (file) => {
    const { output } = await build({ main: file }, file).run(...command);
    expect(output).toContain(s.NOT_FUSED);
  });
});

test.each([
  ['vue', 'vue()', (text: string) => `<template><p /></template>\n<docs>${text}</docs>`],
  ['svelte', 'svelte()', (text: string) => `<div>${text}</div>`],
])(
  "strict passes over a script that is not the %s component's",
  async (extension, plugins, wrap) => {
    const stray = wrap('<script>for display only</script>');
    const project = create(
      { [`src/A.${extension}`]: `<script>${PROBE}</script>\n${stray}` },
      { plugins, options: '{ strict: true }' },
    );
    const script = `await server.transformRequest('/src/A.${extension}'); console.log('"served"');`;
    expect(await serve(project, script)).toBe('served');
  },
);
