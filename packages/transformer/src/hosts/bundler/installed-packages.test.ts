import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Fuser } from './fuser.js';
import { InstalledPackages } from './installed-packages.js';

/** A project with these files in its `node_modules`. An object is the manifest of that folder. */
function install(files) {
  const root = join(realpathSync(mkdtempSync(join(tmpdir(), 'rangefuse-'))), 'node_modules');
  onTestFinished(() => rmSync(dirname(root), { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isText = typeof content === 'string';
    const file = join(root, name, isText ? '' : 'package.json');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, isText ? content : JSON.stringify({ name, version: '1.0.0', ...content }));
  }
  return root;
}

const needs = (...names) => ({ dependencies: Object.fromEntries(names.map((it) => [it, '*'])) });
const isUnrelated = (root, name, options = {}) =>
  new InstalledPackages(options).isUnrelated(join(root, name, 'dist/index.js'));

test.each([
  ['needs nothing', { a: {} }],
  ['needs others in a circle', { a: needs('@b/c'), '@b/c': needs('a') }],
  ['lacks a peer', { a: { peerDependencies: { b: '*' } } }],
  [
    'only tests with one that needs the runtime',
    { a: { devDependencies: { b: '*' } }, b: needs('rangefuse') },
  ],
])('a package is unrelated if it %s', (_, files) => {
  expect(isUnrelated(install(files), 'a')).toBe(true);
});

test.each([
  ['needs the runtime', { a: needs('@rangefuse/runtime') }],
  ['has it as a peer', { a: { peerDependencies: { rangefuse: '*' } } }],
  ['needs it through another', { a: needs('b'), b: needs('rangefuse') }],
  ['needs it by another name', { a: needs('b'), b: { name: '@rangefuse/runtime' } }],
  [
    'has its own copy of one that does',
    { a: needs('b'), b: {}, 'a/node_modules/b': needs('rangefuse') },
  ],
  ['needs one that cannot be found', { a: needs('b') }],
  ['is built with the runtime', { a: { devDependencies: { rangefuse: '*' } } }],
  ['was never published', { a: { version: undefined } }],
  ['has no manifest', { 'a/index.js': '' }],
  ['has a broken manifest', { 'a/package.json': '{' }],
])('a package may be related if it %s', (_, files) => {
  expect(isUnrelated(install(files), 'a')).toBe(false);
});

test('a package that is listed in modules counts as the runtime', () => {
  expect(isUnrelated(install({ a: needs('b'), b: {} }), 'a', { modules: ['b'] })).toBe(false);
});

test('a linked package has the dependencies that lie beside its real folder', () => {
  const store = '.store/b/node_modules';
  const root = install({
    a: needs('b'),
    c: {},
    [`${store}/b`]: needs('c'),
    [`${store}/c`]: needs('rangefuse'),
  });
  symlinkSync(join(root, store, 'b'), join(root, 'b'), 'junction');
  expect(isUnrelated(root, 'a')).toBe(false);
});

test('the answer for one package does not spoil that for another', () => {
  const root = install({ a: needs('b', 'c'), b: {}, c: needs('rangefuse'), d: needs('a') });
  const packages = new InstalledPackages({});
  const answers = ['a', 'b', 'c', 'd'].map((it) => packages.isUnrelated(join(root, it, 'x.js')));
  expect(answers).toEqual([false, true, false, false]);
  expect(packages.isUnrelated(join(root, '../src/main.js'))).toBe(false);
});

test('of an unrelated package, only a file that imports the runtime itself is of concern', () => {
  const root = install({ a: {}, b: needs('rangefuse') });
  const concerns = (from, name) =>
    new Fuser().concerns(`import { pipe } from '${from}';`, join(root, name, 'index.js'));
  expect(concerns('./ranges.js', 'a')).toBe(false);
  expect(concerns('rangefuse', 'a')).toBe(true);
  expect(concerns('./ranges.js', 'b')).toBe(true);
});
