// The rules under the linters' own commands. tests/eslint.test.ts has each rule's cases.
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BYSTANDERS } from '../support/bystanders.js';
import { type Files, installed, type Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { COMPONENT_PARSERS, EFFECT, LINTERS } from '../support/versions.js';

const home = installed(...LINTERS, ...COMPONENT_PARSERS, EFFECT);

const mistakes = (from: string) => `import { filter, groupBy, pipe, sum, tap } from '${from}';

export function größe(xs, step) {
  pipe(xs, tap(console.log));
  const all = pipe(xs, filter(async (x) => x > 1), sum());
  return ['😀', all, Object.keys(groupBy(xs, String)), pipe(xs, step, sum())];
}
`;

const found = (file: string) => [
  `${file}:4 error no-unread-view`,
  `${file}:5 error no-async-test`,
  `${file}:6 error no-map-as-object`,
  `${file}:6 warning fused`,
];

/** Each linter's command, and its findings as `file:line severity rule`. */
const LINT = {
  async eslint(project: Project): Promise<string[]> {
    const { stdout, output } = await project.run('eslint', '--format=json', 'src');
    if (!stdout) throw new Error(output);
    return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(({ line, severity, ruleId, message }) => {
        const rule = ruleId?.replace('rangefuse/', '') ?? message;
        return `${basename(filePath)}:${line} ${severity === 1 ? 'warning' : 'error'} ${rule}`;
      }),
    );
  },
  async oxlint(project: Project): Promise<string[]> {
    const { stdout, output } = await project.run('oxlint', '--format=json', '-Acorrectness', 'src');
    if (!stdout.startsWith('{')) throw new Error(output);
    return JSON.parse(stdout).diagnostics.map(({ filename, labels, severity, code, message }) => {
      const rule = /^rangefuse\((.*)\)$/.exec(code)?.[1] ?? message;
      return `${basename(filename)}:${labels[0]?.span.line} ${severity} ${rule}`;
    });
  },
};

function create(files: Files): Project {
  return home.create({
    'package.json': '{ "type": "module" }',
    'eslint.config.mjs': s.documented('eslint.config.mjs'),
    '.oxlintrc.json': s.documented('.oxlintrc.json'),
    ...files,
  });
}

/** Modules that re-export `text` by each kind of name that Node's `require` cannot resolve. */
function barrels(text: string): Files {
  const manifest = { type: 'module', exports: { '.': { import: './index.js' } } };
  return {
    'package.json': '{ "type": "module", "imports": { "#own/*": "./lib/*.js" } }',
    'base.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'tsconfig.json': '{ "extends": "./base.json", /* a comment */ }',
    'lib/ranges.ts': text,
    'lib/folder/index.ts': text,
    'node_modules/only-import/package.json': JSON.stringify(manifest),
    'node_modules/only-import/index.js': text,
  };
}

const ROUTES = {
  'alias.js': '@/ranges',
  'folder.js': '../lib/folder',
  'package.js': 'only-import',
  'private.js': '#own/ranges',
};
const IMPORTERS = Object.fromEntries(
  Object.entries(ROUTES).map(([name, from]) => [`src/${name}`, mistakes(from)]),
);

describe.each(Object.entries(LINT))('%s', (_, lint) => {
  test('reports each mistake, in TypeScript and JavaScript, and nothing in the sample', async () => {
    const project = create({
      ...s.SOURCES,
      'src/a.ts': mistakes('@rangefuse/runtime').replace('xs, step)', 'xs: number[], step: any)'),
      'src/b.js': `\uFEFF${mistakes('./ranges.js').replaceAll('\n', '\r\n')}`,
    });
    expect((await lint(project)).sort()).toEqual([...found('a.ts'), ...found('b.js')]);
  });

  test('follows an alias, a folder and a package to the runtime', async () => {
    const project = create({ ...barrels("export * from '@rangefuse/runtime';"), ...IMPORTERS });
    expect((await lint(project)).sort()).toEqual(Object.keys(ROUTES).flatMap(found));
  });

  test('takes its options from the settings', async () => {
    const settings = '"settings": { "rangefuse": { "modules": ["virtual:ranges"] } },';
    const project = create({
      'src/a.ts': mistakes('virtual:ranges'),
      'eslint.config.mjs': s
        .documented('eslint.config.mjs')
        .replace('{ files', `{ ${settings} files`),
      '.oxlintrc.json': s.documented('.oxlintrc.json').replace('"rules"', `${settings} "rules"`),
    });
    expect((await lint(project)).sort()).toEqual(found('a.ts'));
  });

  test('checks the scripts of Vue and Svelte components', async () => {
    const script = `<script>${mistakes('@rangefuse/runtime')}</script>`;
    const project = create({
      'src/a.vue': `${script}\n<template><b /></template>`,
      'src/b.svelte': `${script}\n<b>text</b>`,
      'eslint.config.mjs': `import rangefuse from '@rangefuse/transformer/eslint';
        import * as svelte from 'svelte-eslint-parser';
        import vue from 'vue-eslint-parser';
        export default [
          { files: ['**/*.vue'], languageOptions: { parser: vue } },
          { files: ['**/*.svelte'], languageOptions: { parser: svelte } },
          rangefuse.configs.recommended,
        ];`,
    });
    expect((await lint(project)).sort()).toEqual([...found('a.vue'), ...found('b.svelte')]);
  });
});

test("oxlint applies the rules' suggestions", async () => {
  const project = create({ 'src/a.ts': mistakes('@rangefuse/runtime') });
  await project.run('oxlint', '--fix-suggestions', 'src');
  const mended = project.read('src/a.ts');
  expect(mended).toContain('pipe(xs, forEach(console.log));');
  expect(mended).toContain('filter((x) => x > 1)');
  expect(mended).toContain("['😀', all, Array.from(groupBy(xs, String).keys()), pipe(");
});

describe.each(Object.entries(LINT))('%s loads TypeScript', (_, lint) => {
  const OWN = 'export const filter = 1, groupBy = 2, pipe = 3, sum = 4, tap = 5;';
  const PROJECTS = {
    ...BYSTANDERS,
    'operators of its own, by an alias, a folder or a package': { ...barrels(OWN), ...IMPORTERS },
    'an import that leads nowhere': { 'src/a.js': mistakes('virtual:other') },
  };
  // The documented parser would load TypeScript itself.
  const config = `import rangefuse from '@rangefuse/transformer/eslint';
    export default [rangefuse.configs.recommended];`;
  const RECORD = `process.on('exit', () => {
    const loaded = Object.keys(require.cache).some((file) => /node_modules.typescript./.test(file));
    require('node:fs').appendFileSync('loaded', String(loaded));
  });`;

  async function loadsTypeScript(files: Files): Promise<[string, number]> {
    const project = create({ ...files, 'eslint.config.mjs': config, 'record.cjs': RECORD });
    project.env.NODE_OPTIONS = '--require ./record.cjs';
    const { length } = await lint(project);
    return [project.read('loaded'), length];
  }

  test.each(Object.entries(PROJECTS))('not for a project with %s', async (_, files) => {
    expect(await loadsTypeScript(files)).toEqual(['false', 0]);
  });

  test('for a file that imports rangefuse', async () => {
    const files = { 'src/a.js': mistakes('@rangefuse/runtime') };
    expect(await loadsTypeScript(files)).toEqual(['true', 4]);
  });
});
