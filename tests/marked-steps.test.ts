// Steps that one file marks with `@rangefuse-inline`, and another uses.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Barrels } from '../packages/transformer/src/hosts/text/barrels.js';
import { bundle, folderWith } from './support/bundling.js';
import { IMPORT_ALL } from './support/hosts.js';

const MARK = '/** @rangefuse-inline */';
const COMMAND = join(import.meta.dirname, '../packages/transformer/dist/esm/cli/main.js');

const STEPS = `${IMPORT_ALL}
declare const Math: { abs(x: number): number };
export const LIMIT = 2;
export function doubled(this: unknown, x: number) { return this === undefined ? x * 2 : NaN; }
${MARK}
const above = <T extends number>(least: T) => filter((x: number): boolean => x! > (least as number));
${MARK}
export const best = (least: number) => compose(above(least), map((x) => Math.abs(doubled(x))), take(LIMIT));
${MARK}
export default function (xs: number[]) { return xs; }
`;

const using = (head, step = 'best(1)') =>
  `${IMPORT_ALL}\n${head}\nconst LIMIT = 9, doubled = 0;
  export const result = [pipe([1, 2, 3, 4], ${step}, toArray()), LIMIT + doubled];`;

describe('a marked step is inlined, with what it uses,', () => {
  test.each([
    ['from its module', { 'main.ts': using("import { best } from './steps.js';") }],
    [
      'into JavaScript',
      { 'main.js': using("import { best as top } from './steps.js';", 'top(1)') },
    ],
    [
      'through a namespace',
      { 'main.ts': using("import * as steps from './steps.js';", 'steps.best(1)') },
    ],
    [
      'through a barrel that passes on all',
      {
        'main.ts': using("import { best } from './lib/index.js';"),
        'lib/index.ts': "export * from '../steps.js';",
      },
    ],
    [
      'through a barrel that passes on only the step',
      {
        'main.ts': using("import best from './lib/index.js';"),
        'lib/index.ts': "export { best as default } from '../steps.js';",
      },
    ],
    [
      'through a path alias',
      {
        'main.ts': using("import { best } from '@/steps';"),
        'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      },
    ],
    [
      'from a package',
      {
        'main.ts': using("import { best } from 'shared';"),
        'node_modules/shared/package.json': '{ "type": "module", "exports": "./steps.ts" }',
        'node_modules/shared/steps.ts': `\uFEFF${STEPS.replaceAll('\n', '\r\n')}`,
      },
    ],
  ])('%s', async (_how, files) => {
    const { runtime, load } = await bundle({ ...files, 'steps.ts': STEPS });
    expect(runtime).toEqual([]);
    expect((await load()).result).toEqual([[4, 6], 9]);
  });
});

test('its module is still imported, in its turn', async () => {
  const { load } = await bundle({
    'main.ts': using(
      "import { events } from './events.js'; import { best } from './steps.js'; import './last.js'; export { events };",
    ),
    'events.ts': 'export const events = [];',
    'steps.ts': `import { events } from './events.js'; events.push('steps');\n${STEPS}`,
    'last.ts': "import { events } from './events.js'; events.push('last');",
  });
  expect((await load()).events).toEqual(['steps', 'last']);
});

test('in a cycle, a step that is not initialised yet still throws', async () => {
  const { load } = await bundle({
    'steps.ts': `${IMPORT_ALL} import './main.js'; ${MARK} export const best = (n) => take(n);`,
    'main.ts': using("import { best } from './steps.js';"),
  });
  await expect(load()).rejects.toThrow('best is not a function');
});

test('in a cycle, a step that uses an export of a list is left to the runtime', async () => {
  const files = {
    'steps.ts': `${IMPORT_ALL} import './main.js'; const k = 1; export { k };
                 ${MARK} export function best(n) { return take(k); }`,
    'main.ts': using("import { best } from './steps.js';"),
  };
  await expect(bundle(files)).rejects.toThrow('its module may import this one');
});

test.each([
  [
    'export const best = (n) => take(n);',
    'comes from another file. Mark it with @rangefuse-inline',
  ],
  [
    `const cache = []; ${MARK} export const best = (n) => map((x) => cache[x]);`,
    'it uses `cache`, which steps.ts does not export',
  ],
  [
    `export let k = 1; ${MARK} export const best = (n) => take(k);`,
    'it uses `k`, which is no constant or function',
  ],
  [`${MARK} export const best = (n) => { n++; return take(n); };`, 'is not a built-in step'],
  [`${MARK} export const best = (n) => map(() => import.meta.url);`, 'it uses import.meta'],
  [
    `const k = 1; export type { k }; ${MARK} export const best = (n) => take(k);`,
    'which steps.ts does not export',
  ],
  [
    `const k = 1; export { type k }; ${MARK} export const best = (n) => take(k);`,
    'which steps.ts does not export',
  ],
  [`${MARK} export const best = (n) => map(() => doubled);`, 'doubled means something else here'],
])('strict says what to do about %s', async (definition, message) => {
  const files = {
    'main.ts': using("import { best } from './steps.js';"),
    'steps.ts': `${IMPORT_ALL}\n${definition}`,
  };
  await expect(bundle(files)).rejects.toThrow(message);
});

test('no module is read for a file whose chains hold no imported step', () => {
  const text = `${IMPORT_ALL}
    import { users, isActive, format, useThing } from './other.js';
    const thing = useThing();
    export const names = pipe(users, filter(isActive), map((user) => format(user, thing)), toArray());`;
  const asked = [];
  const host = { resolve: (name) => void asked.push(name), read: (name) => void asked.push(name) };
  const follow = (code) => new Barrels({}, true).followSync({ text: code, path: '/main.ts' }, host);
  follow(text);
  expect(asked).toEqual([]);
  follow(text.replace('filter(isActive)', 'isActive'));
  expect(asked).toEqual(['./other.js']);
});

test('explain takes a folder, and ends with counts by status and reason', () => {
  const cwd = folderWith({
    'src/main.ts': using("import { best } from './lib/steps.js';"),
    'src/lib/steps.ts': STEPS,
    'src/lib/open.ts': `${IMPORT_ALL} export const a = iota(0), b = iota(1);`,
    'src/node_modules/other.ts': `${IMPORT_ALL} export const c = iota(0);`,
  });
  const printed = execFileSync(process.execPath, [COMMAND, 'explain', 'src'], {
    cwd,
    encoding: 'utf8',
  });
  expect(printed).toMatch(/main\.ts:4:26: fused/);
  expect(printed).toMatch(
    /3 chains in 3 files\n {2}1 fused\n {2}2 runtime\n {4}2 because the view escapes.*\n$/,
  );
});
