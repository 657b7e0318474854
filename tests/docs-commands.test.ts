// What the manual shows of the command is what the built command does.

const createProject = projectMaker();

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './hosts/support/process.js';
import { projectMaker } from './migrate/project.js';
import { blocksOf, inCheckout } from './support/manual.js';

const MAIN = inCheckout('packages/transformer/dist/esm/cli/main.js');

const SOURCES = {
  'rangefuse explain src/view.ts': {
    'src/view.ts': `import { map } from '@rangefuse/runtime';
export const doubled = map([1, 2], (x) => x * 2);
`,
  },
  'rangefuse migrate src --write': {
    'src/a.ts': `export const f = (xs: number[]) => xs.map(String).join();

// This one changes its argument.
export const g = (xs: number[]) => xs.reverse().join();
`,
  },
};

test.each(blocksOf('docs/cli.md', 'console'))(
  'the command prints sample %# of docs/cli.md',
  async (block) => {
    const [prompt, ...shown] = block.trim().split('\n');
    const command = prompt.slice('$ '.length);
    const path = createProject(SOURCES[command]);
    const { stdout } = await run({ path }, process.execPath, MAIN, ...command.split(' ').slice(1));
    expect(stdout.trim()).toBe(shown.join('\n'));
  },
);

test('migrate makes the change that docs/migrate.md shows', async () => {
  const lines = blocksOf('docs/migrate.md', 'diff')[0].split('\n');
  const declaration = 'declare const users: { name: string; active: boolean }[];';
  const without = (sign) =>
    [...lines.filter((line) => line[0] !== sign).map((line) => line.slice(1)), declaration].join(
      '\n',
    );
  const path = createProject({ 'a.ts': without('+') });
  await run({ path }, process.execPath, MAIN, 'migrate', '.', '--write');
  expect(readFileSync(join(path, 'a.ts'), 'utf8')).toBe(without('-'));
});
