// A project on disk for `rangefuse migrate` to work on.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { planMigration } from '../../packages/transformer/src/migrate/migrate.js';

export const checkout = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Where each package that a project can have is found, by the name that it gets there. */
export const PACKAGES = {
  '@rangefuse/runtime': 'packages/runtime',
  remeda: 'tests/node_modules/remeda',
};

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2023',
  module: 'preserve',
  lib: ['es2023'],
  types: [],
  skipLibCheck: true,
};

function createProject(
  home: string,
  files: Record<string, string | Buffer>,
  packages: Record<string, string> = PACKAGES,
): string {
  const root = fs.mkdtempSync(join(home, 'project-'));
  const place = (name: string): string => {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    return join(root, name);
  };
  const tsconfig = JSON.stringify({ compilerOptions: COMPILER_OPTIONS });
  for (const [name, content] of Object.entries({ 'tsconfig.json': tsconfig, ...files })) {
    fs.writeFileSync(place(name), content);
  }
  for (const [name, path] of Object.entries(packages)) {
    fs.symlinkSync(fs.realpathSync(checkout(path)), place(`node_modules/${name}`), 'junction');
  }
  return root;
}

/** Gives a function that creates projects. They are removed after the tests of the calling file. */
export function projectMaker() {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'rangefuse-migrate-')));
  afterAll(() => fs.rmSync(home, { recursive: true }));
  return createProject.bind(undefined, home);
}

/** Migrates the project in place. Gives the new text and the outcomes of each file, by its name. */
export function migrateProject(root: string) {
  const { results, faults } = planMigration([root]);
  if (faults.length > 0) throw new Error(JSON.stringify(faults));
  for (const { file, text } of results) if (text !== undefined) file.replace(text);
  return Object.fromEntries(
    results.map(({ file, ...result }) => [file.path.slice(root.length + 1), result]),
  );
}
