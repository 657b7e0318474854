import { expect, test } from 'vitest';
import { PLACES } from '../support/marked.js';
import type { Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BUILD, STRICT_ERROR } from './build-helpers.js';
import { BARRELS, expectToFollow, expectToInline, markedProject } from './incremental.js';

/** The main path through `tspc`. */
export function tsPatchSuite(home: Project): void {
  test.each(['module', 'commonjs'])(
    'fuses a project of type %s, with the declarations and diagnostics of tsc',
    async (type) => {
      const project = home.create(
        s.sample({
          'package.json': JSON.stringify({ type }),
          'tsconfig.json': s.tsconfig({ declaration: true, noUnusedLocals: true }, s.OPTIONS),
          'src/wrong.ts': s.REPORT.replace('order.paid', 'order.payed'),
        }),
      );
      const { output, declarations } = await s.expectSameAsTsc(project, [], ['tspc']);
      expect(output).toMatch(/^src\/wrong.ts\(11,29\): error TS2\d+: Property 'payed'.*\n$/);
      expect(declarations['dist/report.d.ts']).toContain(
        'revenue(orders: Iterable<Order>): number',
      );
      expect(project.read('dist/main.js').includes('require(')).toBe(type === 'commonjs');
      expect(await s.outcome(project)).toEqual(s.FUSED_WITH_OPTIONS);
    },
  );

  test('fails under strict, at the chain', async () => {
    const files = {
      'tsconfig.json': s.tsconfig({}, { strict: true }),
      'src/probe.ts': s.UNFUSABLE,
    };
    const { status, output } = await home.create(s.sample(files)).run('tspc');
    expect(output).toContain(STRICT_ERROR);
    expect(status).toBe(2);
  });
}

/** A transformer that turns the string 'before' into 'after', wherever it stands. */
const OTHER_TRANSFORMER = `module.exports = (program, config, { ts }) => (context) => (file) => {
  const visit = (node) =>
    ts.isStringLiteral(node) && node.text === 'before'
      ? ts.factory.createStringLiteral('after')
      : ts.visitEachChild(node, visit, context);
  return visit(file);
};`;

/** The other ways to run and configure the compiler. */
export function tsPatchModesSuite(home: Project): void {
  const strict = { strict: true };

  test.each([
    ['--incremental', s.sample({ 'tsconfig.json': s.tsconfig({}, strict) }), '.', '.'],
    ['--build', s.solution({}, strict), 'lib', 'app'],
  ])(
    '%s fails under strict until the chain is mended, and no longer',
    async (flag, files, lib, app) => {
      const project = home.create({ ...files, [`${lib}/src/probe.ts`]: s.UNFUSABLE });
      project.write({ [`${lib}/src/zebra.ts`]: 'export const unrelated = 1;' });
      for (const _ of ['first', 'unchanged']) {
        const { status, output } = await project.run('tspc', flag);
        expect(output).toContain(STRICT_ERROR);
        expect(status).not.toBe(0);
      }
      project.write({ [`${lib}/src/probe.ts`]: s.probe() });
      await project.succeed('tspc', flag);
      expect(await s.outcome(project, `${app}/dist/main.js`)).toEqual(s.FUSED);
    },
  );

  test('--watch fuses each change, and reports strict failures', async () => {
    const project = home.create(s.sample({ 'tsconfig.json': s.tsconfig({}, strict) }));
    const nextBuild = project.watch('tspc', '--watch');
    expect(await nextBuild()).toContain('Found 0 errors');
    project.write({ 'src/probe.ts': s.UNFUSABLE });
    expect(await nextBuild()).toContain(STRICT_ERROR);
    project.write({ 'src/probe.ts': s.probe(), 'src/report.ts': s.REPORT.replace('* 2', '* 3') });
    expect(await nextBuild()).toContain('Found 0 errors');
    expect(await s.outcome(project)).toEqual({ ...s.FUSED, total: 24 });
  });

  test('an incremental build follows a barrel that changes', async () => {
    const project = home.create(BARRELS);
    await expectToFollow(project, () => project.succeed('tspc'));
  });

  test('an incremental build follows a marked step, and maps it to its own file', async () => {
    const project = home.create(markedProject());
    await expectToInline(project, () => project.succeed('tspc'));
    expect(await s.outcome(project)).toMatchObject({ place: PLACES.definition });
  });

  test('--watch follows a marked step', async () => {
    const project = home.create(markedProject({ isolatedModules: true }));
    await expectToInline(project, project.watch('tspc', '--watch'));
  });

  test('--watch follows a barrel that changes', async () => {
    const files = { ...BARRELS, 'tsconfig.json': s.tsconfig({ isolatedModules: true }) };
    const project = home.create(files);
    await expectToFollow(project, project.watch('tspc', '--watch'));
  });

  test.each([
    { target: 'ES2015', isolatedModules: true },
    { target: 'ESNext', verbatimModuleSyntax: true },
  ])('fuses every kind of source file with %j', async (options) => {
    const required = "import rf = require('@rangefuse/runtime');";
    const project = home.create(
      s.sample({
        'tsconfig.json': s.tsconfig({ ...options, allowJs: true, jsx: 'react' }, strict),
        'src/a.tsx': `${s.probe()}declare const React: any;\nexport const view = () => <>{pipe([1], sum())}</>;`,
        'src/b.mts': s.probe(),
        'src/c.cts': `${s
          .probe()
          .replace(/^.*/, required)
          .replace(/\b(map|pipe|sum)\(/g, 'rf.$1(')
          .replace('export ', '')}export = { fused };`,
        'src/d.js': s.probe(),
        'kinds.js': `for (const name of ['a.js', 'b.mjs', 'c.cjs', 'd.js']) {
          const module = await import('./dist/' + name);
          console.log((module.default ?? module).fused());
        }`,
      }),
    );
    await project.succeed('tspc');
    expect(await s.outcome(project)).toEqual(s.FUSED);
    expect(await project.succeed('node', 'kinds.js')).toBe('true\n'.repeat(4));
  });

  test.each(['before', 'after'])('works with another transformer %s it', async (order) => {
    const plugins = [
      { transform: './other.cjs' },
      { transform: '@rangefuse/transformer/tsc', ...strict },
    ];
    const project = home.create(
      s.sample({
        'tsconfig.json': s.tsconfig({ plugins: order === 'before' ? plugins : plugins.reverse() }),
        'other.cjs': OTHER_TRANSFORMER,
        'src/probe.ts': s.probe().replace('=> depth()', "=> depth() + String('before').length - 5"),
      }),
    );
    await project.succeed('tspc');
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('warns of a fault in the transformer, and succeeds', async () => {
    const project = s.withFault(home.create(s.sample()));
    expect(await project.succeed('tspc')).toMatch(/report.ts\(9,10\): warning TS90001: .*planted/);
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test('reads files as people save them', async () => {
    const project = home.create(s.sample({ ...s.asSaved(), 'src/report.ts': s.utf16(s.REPORT) }));
    await project.succeed('tspc');
    expect(await s.outcome(project)).toEqual(s.FUSED);
  });

  test.each([
    [{ strcit: true }, 'error TS90002: rangefuse: unknown option "strcit"'],
    [{ after: true }, 'error TS90002: rangefuse: remove "after"'],
    [{ afterDeclarations: true }, 'error TS90002: rangefuse: remove "afterDeclarations"'],
    [{ transformProgram: true }, 'rangefuse: remove "transformProgram"'],
    [{ type: 'config' }, 'rangefuse: remove "type"'],
  ])('refuses an entry with %j', async (entry, message) => {
    const project = home.create(s.sample({ 'tsconfig.json': s.tsconfig({}, entry) }));
    const { status, output } = await project.run('tspc');
    expect(output).toContain(message);
    expect(status).toBe(1);
    expect(project.contents('dist')).toEqual({});
  });

  // Last, because it changes the installed compiler.
  test('plain tsc fuses once it is patched, and not before', async () => {
    const project = home.create(s.sample());
    await project.succeed('tsc');
    expect(await s.outcome(project)).toEqual({ ...s.FUSED, fused: false, reexported: false });
    await home.succeed('ts-patch', 'install');
    await project.succeed('tsc');
    expect(await s.outcome(project)).toEqual(s.FUSED);
    project.write({ 'tsconfig.json': s.tsconfig({}, strict), 'src/probe.ts': s.UNFUSABLE });
    const { output } = await project.run(...BUILD);
    expect(output.match(/^.*TS90001/gm)).toEqual(['src/probe.ts(5,10): error TS90001']);
    expect(await s.outcome(project)).toMatchObject({ total: 16, reexported: true });
  });
}
