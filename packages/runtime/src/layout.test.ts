import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = new URL('.', import.meta.url);

/** What each source file imports, types included. */
const imports = new Map(
  readdirSync(root, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts') && !/\.test(-d)?\.ts$|^testing\//.test(file))
    .map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(new URL(file, root), 'utf8'));
      const paths = importedFiles.map(({ fileName }) => posix.join(file, '..', fileName));
      return [file, paths.map((path) => path.replace(/js$/, 'ts'))];
    }),
);

test('no file imports itself, however indirectly', () => {
  for (const [file, direct] of imports) {
    const reached = new Set(direct);
    for (const other of reached) for (const next of imports.get(other) ?? []) reached.add(next);
    expect([...reached], file).not.toContain(file);
  }
});

test('a folder of core/ imports only from itself and those in front of it', () => {
  const folders = ['arguments', 'capabilities', 'traversal', 'places', 'view', 'types'];
  const level = (file: string) => folders.findIndex((name) => file.startsWith(`core/${name}/`));
  const core = [...imports].filter(([file]) => file.startsWith('core/'));
  expect(core.length).toBeGreaterThan(folders.length);
  for (const [file, direct] of core) {
    expect(level(file), file).not.toBe(-1);
    const outside = direct.filter((other) => level(other) < 0 || level(other) > level(file));
    expect(outside, file).toEqual([]);
  }
});
