import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BUILD, STRICT_ERROR, TYPE_ERROR, unfused } from './build-helpers.js';

/** The main path through `rangefuse build`. `spec` is the TypeScript that `home` has. */
export function buildSuite(home: Project, spec: string): void {
  test('installing the transformer leaves tsc as it was', async () => {
    expect(await home.succeed('tsc', '--version')).toBe(`Version ${spec.split('@')[1]}\n`);
  });

  test.each(['module', 'commonjs'])(
    'fuses a project of type %s, with the declarations and diagnostics of tsc',
    async (type) => {
      const project = home.create(
        s.sample({
          'package.json': JSON.stringify({ type }),
          'tsconfig.json': s.tsconfig({ declaration: true, declarationMap: true }, s.OPTIONS),
          'src/wrong.ts': TYPE_ERROR,
        }),
      );
      const { status, written } = await s.expectSameAsTsc(project, [], [...BUILD]);
      expect(status).toBe(2);
      expect(written).toContain('dist/report.d.ts');
      expect(await s.outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
    },
  );

  test('builds and fuses referenced projects', async () => {
    const project = home.create(s.solution());
    expect((await s.expectSameAsTsc(project, ['--build'], [...BUILD])).status).toBe(0);
    expect(await s.outcome(project, 'app/dist/main.js')).toEqual(s.FUSED);
  });

  test('--strict with noEmitOnError fails at the chain, and writes nothing', async () => {
    const files = { 'tsconfig.json': s.tsconfig({ noEmitOnError: true, declaration: true }) };
    const project = home.create(s.sample({ ...files, 'src/probe.ts': s.UNFUSABLE }));
    const { status, output } = await project.run(...BUILD, '--strict');
    expect(output).toContain(STRICT_ERROR);
    expect(status).toBe(1);
    expect(project.contents('dist')).toEqual({});
  });
}

/** The other ways to run and configure it. */
export function buildModesSuite(home: Project): void {
  test.each([
    [{ noEmitOnError: true }, TYPE_ERROR],
    [{ noEmit: true }, TYPE_ERROR],
    [{ unheardOf: true }, s.REPORT],
    [{ inlineSourceMap: true }, s.REPORT],
    [{}, s.REPORT.replace('sum(),', 'sum(,')],
  ])('does as tsc does with %j (case %#)', async (options, report) => {
    const files = { 'tsconfig.json': s.tsconfig(options), 'src/report.ts': report };
    await s.expectSameAsTsc(home.create(s.sample(files)), [], [...BUILD]);
  });

  test.each([
    ['a type error', { 'lib/src/wrong.ts': TYPE_ERROR }],
    [
      'a missing reference',
      { 'tsconfig.json': '{ "files": [], "references": [{ "path": "no" }] }' },
    ],
    [
      'a cycle',
      {
        'lib/tsconfig.json': s.tsconfig(
          { composite: true },
          {},
          { references: [{ path: '../app' }] },
        ),
      },
    ],
  ])('does as tsc --build does with %s', async (_, files) => {
    const project = home.create({ ...s.solution({ noEmitOnError: true }), ...files });
    expect((await s.expectSameAsTsc(project, ['--build'], [...BUILD])).status).not.toBe(0);
  });

  test('prints as tsc does in a terminal', async () => {
    // TypeScript 5.9 heeds only the option, and 7 only the variable.
    const files = { 'tsconfig.json': s.tsconfig({ pretty: true }), 'src/report.ts': TYPE_ERROR };
    const project = home.create(s.sample(files));
    project.env.FORCE_COLOR = '1';
    const { output } = await s.expectSameAsTsc(project, [], [...BUILD]);
    expect(output).toContain('~~~~~');
  });

  test('fuses what an incremental tsc has built already', async () => {
    const project = home.create(s.solution());
    await project.succeed('tsc', '--build');
    expect(await s.outcome(project, 'app/dist/main.js')).toEqual({
      ...s.FUSED,
      fused: false,
      reexported: false,
    });
    await project.succeed(...BUILD, '-p', 'app', '--optimize', 'speed');
    expect(await s.outcome(project, 'app/dist/main.js')).toEqual(s.FUSED_WITH_OPTIONS);
    project.remove('lib/tsconfig.tsbuildinfo');
    await project.succeed('tsc', '-p', 'lib');
    await project.succeed(...BUILD, '-p', 'lib');
    expect(await s.outcome(project, 'app/dist/main.js')).toEqual(s.FUSED_WITH_OPTIONS);
  });

  test.each([{}, { noEmit: true }])('reports what strict finds with %j', async (options) => {
    const files = { 'tsconfig.json': s.tsconfig(options, { strict: true }) };
    const project = home.create(s.sample({ ...files, 'src/probe.ts': s.UNFUSABLE }));
    const { status, output } = await project.run(...BUILD);
    expect(output).toContain(STRICT_ERROR);
    expect(status).toBe(2);
  });

  test('-b --strict with noEmitOnError writes the projects before the one that fails', async () => {
    const files = { ...s.solution({ noEmitOnError: true }), 'app/src/probe.ts': s.UNFUSABLE };
    const project = home.create(files);
    const { status, output } = await project.run(...BUILD, '-b', '--strict');
    expect(output).toContain(`app/${STRICT_ERROR}`);
    expect(status).not.toBe(0);
    expect(Object.keys(project.contents('.', /\.js$/))).toEqual(['lib/dist/probe.js']);
    expect(unfused(project)).toEqual([]);
  });

  test('reads files as people save them, and composes inline source maps', async () => {
    const options = { sourceMap: false, inlineSourceMap: true, inlineSources: true, emitBOM: true };
    const project = home.create({
      'package.json': '{ "type": "module" }',
      'base.json': s.tsconfig(options, s.OPTIONS),
      'my config.json': '\uFEFF// A comment\r\n{ "extends": "./base.json", /* and another */ }',
      ...s.asSaved(s.utf16),
      'src/main.ts': s.SOURCES['src/main.ts'],
    });
    await project.succeed(...BUILD, '--project', 'my config.json');
    expect(await s.outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
    const script = project.read('dist/report.js');
    expect(script[0]).toBe('\uFEFF');
    const map = JSON.parse(Buffer.from(script.split('base64,')[1], 'base64').toString());
    expect(map.sources).toEqual(['../src/report.ts']);
    expect(map.sourcesContent).toEqual([s.REPORT.replaceAll('\n', '\r\n')]);
  });

  test('warns of a fault in the transformer, and succeeds', async () => {
    const project = s.withFault(home.create(s.sample()));
    expect(await project.succeed(...BUILD)).toMatch(
      /report.ts\(9,10\): warning TS90001: .*planted/,
    );
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('builds a project that is reached through a symbolic link', async () => {
    const project = home.create(s.sample());
    const elsewhere = home.create({});
    symlinkSync(project.path, join(elsewhere.path, 'link'));
    await elsewhere.succeed(...BUILD, '-p', 'link');
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('reports a file that it cannot write', async () => {
    const project = home.create(s.sample({ 'dist/report.js/in the way': '' }));
    const { status, output } = await project.run(...BUILD);
    expect(output).toMatch(/error TS5033: Could not write file '.*report.js'/);
    expect(status).not.toBe(0);
  });

  test.each([
    ['a project', s.sample(), '.', '.'],
    ['references', s.solution(), 'lib', 'app'],
  ])('--watch follows %s', async (_, files, lib, app) => {
    const project = home.create(files);
    const nextBuild = project.watch(...BUILD, '--watch', '--strict');
    expect(await nextBuild()).toContain('Found 0 errors');
    project.write({ [`${lib}/src/probe.ts`]: s.UNFUSABLE });
    expect(await nextBuild()).toContain(STRICT_ERROR);
    project.write({ [`${lib}/src/probe.ts`]: s.probe() });
    expect(await nextBuild()).toContain('Found 0 errors');
    expect(await s.outcome(project, `${app}/dist/main.js`)).toEqual(s.FUSED);
    const config = JSON.parse(project.read(`${app}/tsconfig.json`));
    Object.assign(config.compilerOptions.plugins[0], s.OPTIONS);
    project.write({ [`${app}/tsconfig.json`]: JSON.stringify(config) });
    expect(await nextBuild()).toContain('Found 0 errors');
    expect(await s.outcome(project, `${app}/dist/main.js`)).toEqual(s.FUSED_WITH_OPTIONS);
    project.write({ [`${lib}/src/added.ts`]: TYPE_ERROR });
    expect(await nextBuild()).toContain('src/added.ts(11,29): error');
  });
}
