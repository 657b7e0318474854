import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import * as marked from '../support/marked.js';
import type { Files, Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BUILD, STRICT_ERROR, unfused, writtenBy } from './build-helpers.js';

const RUNTIME = "export * from '@rangefuse/runtime';\n";

/** It prints 6 with the runtime's `sum`. */
const TOTAL = `import { map, pipe, sum } from './outer.js';
declare const console: { log(value: unknown): void };
console.log(String(pipe([1, 2], map((n) => n * 2), sum())));
`;
const OWN_SUM = `${RUNTIME}export const sum = () => (_: unknown) => -1;\n`;

/** The compiler sees no need to write `main.js` again when `inner.ts` changes. */
export const BARRELS: Files = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json': s.tsconfig({ incremental: true, declaration: true }),
  'src/main.ts': TOTAL,
  'src/outer.ts': "export * from './inner.js';\n",
  'src/inner.ts': RUNTIME,
};

/** Changes the inner barrel and back. `build` must bring `main` up to date each time. */
export async function expectToFollow(
  project: Project,
  build: () => Promise<unknown>,
  { barrel = 'src/inner.ts', main = 'dist/main.js' } = {},
): Promise<void> {
  const seen = async () => [await project.succeed('node', main), unfused(project).length];
  await build();
  expect(await seen()).toEqual(['6\n', 0]);
  project.write({ [barrel]: OWN_SUM });
  await build();
  expect((await seen())[0]).toBe('-1\n');
  project.write({ [barrel]: RUNTIME });
  await build();
  expect(await seen()).toEqual(['6\n', 0]);
}

/** `build` must bring the importer of a marked step up to date when that changes. */
export async function expectToInline(
  project: Project,
  build: () => Promise<unknown>,
): Promise<void> {
  await build();
  expect(await s.outcome(project)).toMatchObject(marked.BEFORE);
  project.write(marked.stepBy(5));
  await build();
  expect(await s.outcome(project)).toMatchObject(marked.AFTER);
}

/** The compiler sees no need to write `total.js` again when only the body of the step changes. */
export const markedProject = (
  options: object = { incremental: true, declaration: true },
): Files => ({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': s.tsconfig(options, { strict: true }),
  ...marked.MARKED,
});

/** What a later build writes, and what it never takes for current. */
export function incrementalSuite(home: Project): void {
  const incremental = () =>
    home.create(s.sample({ 'tsconfig.json': s.tsconfig({ composite: true }) }));
  const scriptsWrittenBy = async (project: Project, work: () => Promise<unknown>) =>
    (await writtenBy(project, work)).filter((name) => name.endsWith('.js'));

  test('writes only what changed, in place, but all for other options or another version', async () => {
    const project = incremental();
    const build = (...flags: string[]) =>
      scriptsWrittenBy(project, () => project.succeed(...BUILD, ...flags));
    const all = await build();
    const { ino } = statSync(join(project.path, 'dist/report.js'));
    project.write({ 'src/report.ts': s.REPORT.replace('* 2', '* 3') });
    expect(await build()).toEqual(['dist/report.js']);
    expect(statSync(join(project.path, 'dist/report.js')).ino).toBe(ino);
    expect(await s.outcome(project)).toMatchObject({ total: 24, fused: true });
    expect(await build('--optimize', 'speed')).toEqual(all);

    const added = 'node_modules/@rangefuse/transformer/dist/esm/added.js';
    home.write({ [added]: '' });
    expect(await build('--optimize', 'speed').finally(() => home.remove(added))).toEqual(all);
    expect(unfused(project)).toEqual([]);
  });

  test('node --watch restarts after each build', async () => {
    const project = home.create(BARRELS);
    await project.succeed(...BUILD);
    const node = spawn(process.execPath, ['--watch', 'dist/main.js'], { cwd: project.path });
    onTestFinished(() => void node.kill());
    let output = '';
    node.stdout.on('data', (text) => {
      output += text;
    });
    const printed = (total: number) =>
      vi.waitFor(() => expect(output).toMatch(RegExp(`\\b${total}\n.*Completed`)), 60_000);
    await printed(6);
    for (const factor of [100, 200]) {
      await project.write({ 'src/main.ts': TOTAL.replace('* 2', `* ${factor}`) }).succeed(...BUILD);
      await printed(3 * factor);
    }
  });

  test('fuses what tsc wrote over its output, behind the back of the build info', async () => {
    const project = incremental();
    await project.succeed(...BUILD, '-b');
    await project.succeed('tsc', '--composite', 'false');
    expect(unfused(project)).toContain('dist/report.js');
    await project.succeed(...BUILD, '-b');
    expect(unfused(project)).toEqual([]);
  });

  test('repeats a strict error in each build, and leaves none for tsc', async () => {
    const project = incremental().write({ 'src/probe.ts': s.UNFUSABLE });
    for (const _ of [1, 2]) {
      const { status, output } = await project.run(...BUILD, '-b', '--strict');
      expect(output).toContain(STRICT_ERROR);
      expect(status).not.toBe(0);
    }
    await project.succeed('tsc');
  });

  test('follows a barrel that changes in an earlier project', async () => {
    const { 'src/outer.ts': outer, 'src/inner.ts': inner } = BARRELS;
    const project = home.create({
      'package.json': BARRELS['package.json'],
      'lib/tsconfig.json': s.tsconfig({ composite: true }),
      'lib/src/outer.ts': outer,
      'lib/src/inner.ts': inner,
      'tsconfig.json': s.tsconfig({ incremental: true }, {}, { references: [{ path: 'lib' }] }),
      'src/main.ts': TOTAL.replace('./outer.js', '../lib/dist/outer.js'),
    });
    const build = () => project.succeed(...BUILD, '-b');
    await expectToFollow(project, build, { barrel: 'lib/src/inner.ts' });
  });

  test('follows a barrel that changes in a dependency, at which tsc -b does not look', async () => {
    const barrel = (text: string) => ({
      'node_modules/utils/index.d.ts': text.replace(/const sum.*/, 'declare const sum: any;'),
      'node_modules/utils/index.js': text.replace(': unknown', ''),
    });
    const project = home.create({
      ...BARRELS,
      'src/inner.ts': "export * from 'utils';\n",
      'node_modules/utils/package.json': '{ "type": "module", "main": "index.js" }',
      ...barrel(RUNTIME),
    });
    await project.succeed(...BUILD, '-b');
    expect(unfused(project)).toEqual([]);
    await project.write(barrel(OWN_SUM)).succeed(...BUILD, '-b');
    expect(await project.succeed('node', 'dist/main.js')).toBe('-1\n');
  });

  test.each([[[]], [['-b']]])(
    'an incremental build with %j follows a marked step',
    async (flags) => {
      const project = home.create(markedProject());
      await expectToInline(project, () => project.succeed(...BUILD, ...flags));
    },
  );

  test('--watch follows a marked step', async () => {
    const project = home.create(markedProject({ isolatedModules: true }));
    await expectToInline(project, project.watch(...BUILD, '-w'));
  });

  test('--watch writes only what changed, and follows a barrel', async () => {
    const project = home.create({
      ...BARRELS,
      'tsconfig.json': s.tsconfig({ isolatedModules: true }),
      'src/report.ts': s.REPORT,
    });
    const nextBuild = project.watch(...BUILD, '-w', '--preserveWatchOutput');
    await expectToFollow(project, async () => expect(await nextBuild()).not.toContain('\x1B'));
    const written = await writtenBy(project, () => {
      project.write({ 'src/report.ts': s.REPORT.replace('* 2', '* 3') });
      return nextBuild();
    });
    expect(written).toEqual(['dist/report.js', 'dist/report.js.map', 'src/report.ts']);
    expect(unfused(project)).toEqual([]);
  });
}
