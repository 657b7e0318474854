// The built command, on files as people save them.
import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../hosts/support/process.js';
import { checkout, projectMaker } from './project.js';

const createProject = projectMaker();

const MAIN = checkout('packages/transformer/dist/esm/cli/main.js');
const migrate = (path: string, ...args: string[]) =>
  run({ path }, process.execPath, MAIN, 'migrate', ...args);

const BEFORE = `// größe

export const f = (xs: number[]) => xs.map(String).join();
export const g = (xs: number[]) => xs.reverse().join();
`;

const AFTER = `// größe

import { join, map, pipe } from '@rangefuse/runtime';

export const f = (xs: number[]) => pipe(xs, map(String), join());
export const g = (xs: number[]) => xs.reverse().join();
`;

const SAVED: Record<string, (text: string) => Buffer> = {
  'plain.ts': (text) => Buffer.from(text),
  'windows ü.ts': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'utf16le.ts': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'utf16be.ts': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'latin1.ts': (text) => Buffer.from(text, 'latin1'),
};

const savedAs = (text: string): Record<string, Buffer> =>
  Object.fromEntries(Object.entries(SAVED).map(([name, save]) => [name, save(text)]));

test('without --write it changes nothing, and prints a diff, the reasons and the counts', async () => {
  const empty = Array.from({ length: 59 }, (_, at) => [`src/empty${at}.ts`, '']);
  const root = createProject(
    { 'src/a.ts': BEFORE, ...Object.fromEntries(empty) },
    { rangefuse: '.' },
  );
  const { status, stdout, output } = await migrate(root, 'src');
  expect(status).toBe(0);
  expect(fs.readFileSync(join(root, 'src/a.ts'), 'utf8')).toBe(BEFORE);
  expect(output).toContain('Finding chains: 30 of 60 files');
  expect(stdout.slice(stdout.indexOf('src/a.ts:'))).toBe(
    `src/a.ts:4:39: left alone: \`sort\` or \`reverse\` changes the array itself (mutates)

Array chains: 1 of 2 moved
     1 mutates: \`sort\` or \`reverse\` changes the array itself
remeda pipes: 0 of 0 moved
Would change 1 file. Add --write to do so.
`,
  );

  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: root, input: stdout });
  expect(fs.readFileSync(join(root, 'src/a.ts'), 'utf8')).toBe(
    AFTER.replace('@rangefuse/runtime', 'rangefuse'),
  );
});

test('--write keeps how each file was saved, and goes on past one that it cannot change', async () => {
  const untouched = { 'broken.ts': `${BEFORE}const = ;`, 'locked.ts': BEFORE };
  const root = createProject({ ...savedAs(BEFORE), ...untouched });
  fs.chmodSync(join(root, 'locked.ts'), 0o444);
  fs.chmodSync(join(root, 'plain.ts'), 0o755);
  const { mode } = fs.statSync(join(root, 'plain.ts'));
  const names = fs.readdirSync(root);

  const { status, output } = await migrate(root, '.', '--write');
  expect(status).toBe(1);
  expect(output).toContain('rangefuse: cannot migrate broken.ts: line 5: ');
  expect(output).toContain('rangefuse: cannot migrate locked.ts: it is read-only');
  expect(output).toContain('Changed 5 files.');
  for (const [name, content] of Object.entries({ ...savedAs(AFTER), ...untouched })) {
    expect(fs.readFileSync(join(root, name)), name).toEqual(Buffer.from(content));
  }
  expect(fs.statSync(join(root, 'plain.ts')).mode).toBe(mode);
  expect(fs.readdirSync(root)).toEqual(names);
});

test('it fails where the runtime is not installed', async () => {
  const { status, stdout } = await migrate(createProject({ 'a.ts': BEFORE }, {}), '.', '--write');
  expect(status).toBe(1);
  expect(stdout).toMatch(/\(not-installed\).*Changed 0 files/s);
});

test.each([
  [[], 'migrate needs at least one file or folder. See rangefuse --help.'],
  [['.', '--json'], 'migrate does not support --json. See rangefuse --help.'],
  [['missing'], 'cannot migrate missing: there is no such file or folder'],
])('it refuses the arguments %j in one line', async (args, message) => {
  const result = await migrate(createProject({}), ...args);
  expect(result).toMatchObject({ status: 1, output: `rangefuse: ${message}\n` });
});
