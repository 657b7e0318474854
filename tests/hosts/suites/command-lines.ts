import { expect, test } from 'vitest';
import type { Files, Project } from '../support/project.js';
import * as s from '../support/sample.js';
import { BUILD, TYPE_ERROR, unfused, writtenBy } from './build-helpers.js';

const PROJECTS: Record<string, Files> = {
  sample: s.sample({ 'flags.txt': '--outDir elsewhere\n--removeComments\n' }),
  'a type error': s.sample({ 'src/wrong.ts': TYPE_ERROR }),
  references: s.solution(),
  'no tsconfig': { 'package.json': '{ "type": "module" }', ...s.SOURCES },
};

const LOOSE = '--module nodenext --lib es2022 --skipLibCheck --outDir out';

/** The project, the arguments, the exit code where all versions agree, and whether it is incremental. */
const LINES: [string, string, number | undefined, boolean?][] = [
  ['sample', '--outDir out --declaration --sourceMap false --listEmittedFiles', 0],
  ['sample', '-p . --incremental --sourceMap --preserveWatchOutput --target es2017', 0, true],
  ['sample', '@flags.txt --listFiles', 0],
  ['sample', '-b --listEmittedFiles', 0, true],
  ['sample', '--showConfig --noEmit', 0],
  ['sample', '--watch --noEmti', 1],
  ['sample', '-p missing.json', 1],
  ['a type error', '--pretty', 2],
  ['a type error', '--noEmit --incremental', undefined, true],
  ['a type error', '--noEmitOnError --pretty false', 1],
  ['a type error', '--noCheck --emitDeclarationOnly -d', 0],
  ['references', '--build app --verbose', 0, true],
  ['references', '-b --dry', 0],
  ['references', '-p app --noEmit', undefined],
  ['no tsconfig', `src/main.ts ${LOOSE}`, 0],
];

async function observe(project: Project, [command, ...args]: string[]) {
  let result = { status: null as number | null, stdout: '' };
  const files = await writtenBy(project, async () => {
    result = await project.run(command, ...args);
  });
  const stdout = result.stdout.replace(/\d+:\d\d:\d\d( [AP]M)?/g, 'time');
  return { status: result.status, stdout, files, declarations: project.contents('.', /\.d\.ts$/) };
}

/** TypeScript 7 builds in parallel, and lists what it has written in no fixed order. */
function inOrder<T extends { stdout: string }>(seen: T): T {
  const stdout = seen.stdout.replace(/(^TSFILE: .*\n)+/gm, (list) =>
    list.split(/^/m).sort().join(''),
  );
  return { ...seen, stdout };
}

/** The exit code, the output and the files are those of `tsc`, and the JavaScript is fused. */
export function commandLinesSuite(home: Project, count = LINES.length): void {
  test.each(LINES.slice(0, count))('%s: tsc %s', async (name, line, status, isIncremental) => {
    const project = home.create(PROJECTS[name]);
    const args = line.split(' ');
    const expected = await observe(project, ['tsc', ...args]);
    expect(expected.status).toBe(status ?? expected.status);
    const hasScripts = expected.files.some((file) => file.endsWith('.js'));
    expect(unfused(project).length > 0).toBe(hasScripts);
    for (const file of expected.files) project.remove(file);

    expect(inOrder(await observe(project, [...BUILD, ...args]))).toEqual(inOrder(expected));
    expect(unfused(project)).toEqual([]);
    if (!isIncremental) return;
    expect(await writtenBy(project, () => project.run(...BUILD, ...args))).toEqual([]);
  });
}
