import { expect, test } from 'vitest';
import { type Files, installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { ASTRO, NODE_24 } from '../support/versions.js';

const home = installed(ASTRO, NODE_24);

const script = (text: string): string => text.replaceAll('export ', '');
const page = (code: string): string => `---\n${script(code)}---\n<p>{String(fused())}</p>\n`;

function create(files: Files): Project {
  const config = s
    .documented('astro.config.mjs')
    .replace('rangefuse()', 'rangefuse({ strict: true })');
  const project = home.create({ 'package.json': '{}', 'astro.config.mjs': config, ...files });
  project.env.ASTRO_TELEMETRY_DISABLED = '1';
  return project;
}

const build = (project: Project) =>
  project.run('node24', `${home.path}/node_modules/.bin/astro`, 'build');

test('fuses frontmatter and scripts, and keeps to @rangefuse-ignore', async () => {
  const ignored = `${s.UNFUSABLE.replace('  return', '  // @rangefuse-ignore\n  return')}`;
  const project = create({
    'src/ranges.ts': s.SOURCES['src/ranges.ts'],
    'src/pages/index.astro': page(`${s.probe()}const rule: string = \`\n---\n\`;\n`),
    'src/pages/barrel.astro': page(s.probe('../ranges.js')),
    'src/pages/ignored.astro': page(s.probe(undefined, '// @rangefuse-ignore')),
    'src/pages/exempt.astro': `${page(ignored)}<script>${script(ignored)}fused();</script>`,
    'src/pages/client.astro': `<script>${script(s.probe())}console.log(fused());</script>`,
  });
  expect(await build(project)).toMatchObject({ status: 0 });
  const shown = (name: string) => /<p>(\w+)/.exec(project.read(`dist/${name}index.html`))?.[1];
  expect(['', 'barrel/', 'ignored/'].map(shown)).toEqual(['true', 'true', 'false']);
  const client = /<script type="module">(.*)<\/script>/s.exec(
    project.read('dist/client/index.html'),
  );
  project.write({ 'client.mjs': client?.[1] ?? '' });
  expect(await project.succeed('node', 'client.mjs')).toBe('true\n');
});

test.each([
  ['frontmatter', page(s.UNFUSABLE)],
  ['a script', `<script>\n${script(s.UNFUSABLE)}</script>`],
])('strict fails at a chain in %s', async (_, text) => {
  const { status, output } = await build(create({ 'src/pages/index.astro': text }));
  expect(output).toContain(s.NOT_FUSED);
  expect(output).toContain('index.astro:6:9');
  expect(status).toBe(1);
});
