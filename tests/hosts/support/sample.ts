// The project that every host builds. It prints its result, whether each of its chains was fused,
// and where an error that a callback threw came from.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CHECKOUT, type Files, Project } from './project.js';

/** Declares `depth()`, the number of frames on the stack. */
export const DEPTH = `const depth = () => String(Object.assign(Error, { stackTraceLimit: 200 })().stack).split('\\n').length;`;

/** A module whose `fused()` tells whether its callback ran with no call between. */
export function probe(from = '@rangefuse/runtime', comment = ''): string {
  return `import { map, pipe, sum } from '${from}';

${DEPTH}

export function fused() {
  ${comment}
  const inside = pipe([1], map(() => depth()), sum());
  return inside === depth();
}
`;
}

/** A module such as the probe, as CommonJS. No line moves. */
export function commonJs(text: string): string {
  const required = text.replace(/import (.*) from (.*);/, 'const $1 = require($2);');
  return `${required.replace('export ', '')}\nexports.fused = fused;\n`;
}

export const REPORT = `import { filter, map, pipe, sum } from '@rangefuse/runtime';

export interface Order {
  paid: boolean;
  größe: number;
}

export function revenue(orders: Iterable<Order>) {
  return pipe(
    orders,
    filter((order) => order.paid),
    map((order) => {
      if (order.größe < 0) throw new NegativeError();
      return order.größe * 2;
    }),
    sum(),
  );
}

class NegativeError extends Error {}
`;

/** Only `optimize: 'speed'` writes a callback more than twice. */
const SCALED = `import { map, pipe, sum } from '@rangefuse/runtime';

const scaled = (values: number[]) => pipe(values, map((value) => value * 7321), sum());
export const unrolled = () => scaled([1]) > 1 && String(scaled).split('7321').length > 3;
`;

const MAIN = `import { fused as ignored } from './ignored.js';
import { fused } from './probe.js';
import { fused as reexported } from './reexported.js';
import { revenue } from './report.js';
import { unrolled } from './scaled.js';

declare const console: { log(text: string): void };

const orders = [1, 2, 3, 4].map((größe) => ({ paid: größe !== 2, größe }));
const thrownAt = [[{ paid: true, größe: -1 }], new Set([{ paid: true, größe: -1 }])].map((bad) => {
  try {
    return revenue(bad);
  } catch (error) {
    return /[\\w.]+:\\d+:\\d+/.exec(String((error as Error).stack).split('\\n')[1])?.[0];
  }
});
const probes = { fused: fused(), ignored: ignored(), reexported: reexported(), unrolled: unrolled() };
console.log(JSON.stringify({ total: revenue(orders), thrownAt, ...probes }));
`;

export const SOURCES: Record<string, string> = {
  'src/main.ts': MAIN,
  'src/report.ts': REPORT,
  'src/scaled.ts': SCALED,
  'src/probe.ts': probe(),
  'src/ignored.ts': probe(undefined, '// @rangefuse-ignore'),
  'src/ranges.ts': "export * from '@rangefuse/runtime';\n",
  'src/reexported.ts': probe('./ranges.js'),
};

/** What the sample prints when it is built with no options. */
export const FUSED = {
  total: 16,
  thrownAt: ['report.ts:13:34', 'report.ts:13:34'],
  fused: true,
  ignored: false,
  reexported: true,
  unrolled: false,
};

/** Options under which the sample builds, and what it then prints. */
export const OPTIONS = { strict: true, modules: ['./ranges.js'], optimize: 'speed' };
export const FUSED_WITH_OPTIONS = { ...FUSED, unrolled: true };

/** In place of `src/probe.ts`, it fails under `strict`, at line 5, column 10. */
export const UNFUSABLE = `import { pipe, sum } from '@rangefuse/runtime';

type Step = (range: number[]) => number[];
export function total(step: Step) {
  return pipe([1], step, sum());
}
export const fused = () => total((range) => range) !== 1;
`;
export const NOT_FUSED = 'rangefuse: this chain is not wholly fused, because the step step';

/** A barrel two steps from `src/reexported.ts`, and what it becomes when it gains its own `sum`. */
export const BARRELS = {
  'src/ranges.ts': "export * from './inner.js';\n",
  'src/inner.ts': SOURCES['src/ranges.ts'],
};
export const OWN_SUM = {
  'src/inner.ts': `${SOURCES['src/ranges.ts']}export const sum = () => () => -1;\n`,
};
export const WITH_OWN_SUM = { ...FUSED, reexported: false };

/** The sources as an editor on Windows might save them. No line moves. */
export function asSaved(encode: (text: string) => string | Uint8Array = (text) => text): Files {
  const sources = {
    ...SOURCES,
    'src/main.ts': `#!/usr/bin/env node\n${MAIN}`,
    'src/probe.ts': `'use client';\n${probe()}`,
  };
  const saved = Object.entries(sources).map(([name, text]) => {
    const mark = text.startsWith('#!') ? '' : '\uFEFF';
    return [name, encode(mark + text.replaceAll('\n', '\r\n'))];
  });
  return Object.fromEntries(saved);
}

export function utf16(text: string): Uint8Array {
  return Buffer.from(text.startsWith('\uFEFF') ? text : `\uFEFF${text}`, 'utf16le');
}

/** The code block of docs/setup.md that starts with the comment `// name` or `# name`. */
export function documented(name: string): string {
  const page = readFileSync(join(CHECKOUT, 'docs/setup.md'), 'utf8');
  const block = page
    .split(/^```.*\n/m)
    .find((text) => [`// ${name}\n`, `# ${name}\n`].some((line) => text.startsWith(line)));
  if (!block) throw new Error(`docs/setup.md has no ${name}`);
  return block;
}

/** Keeps the compiler from spending its time on libraries. */
const QUICK = { lib: ['ES2022'], types: [], skipLibCheck: true, strict: true };

/** The documented tsconfig, with further compiler options and keys for the plugin entry. */
export function tsconfig(options: object = {}, entry: object = {}, rest: object = {}): string {
  const config = JSON.parse(documented('tsconfig.json').replace(/^.*\n/, ''));
  Object.assign(config.compilerOptions.plugins[0], entry);
  Object.assign(config.compilerOptions, QUICK, options);
  return JSON.stringify({ ...config, ...rest }, null, 2);
}

export function sample(files: Files = {}): Files {
  return {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig(),
    ...SOURCES,
    ...files,
  };
}

/** The sample as `app`, which takes its probe from the referenced project `lib`. */
export function solution(options: object = {}, entry: object = {}): Files {
  const app = Object.entries(SOURCES).map(([name, text]) => [`app/${name}`, text]);
  return {
    'package.json': '{ "type": "module" }',
    'tsconfig.json': '{ "files": [], "references": [{ "path": "app" }] }',
    'lib/tsconfig.json': tsconfig({ composite: true, ...options }, entry),
    'lib/src/probe.ts': probe(),
    'app/tsconfig.json': tsconfig({ incremental: true, ...options }, entry, {
      references: [{ path: '../lib' }],
    }),
    ...Object.fromEntries(app),
    'app/src/probe.ts': "export { fused } from '../../lib/dist/probe.js';\n",
  };
}

/** Other projects share the installation, so a variable turns it on. */
const FAULT = `if (process.env.PLANTED_FAULT) {
  LOWERINGS.get('filter').apply = () => { throw new Error('planted'); };
}`;

/** Makes the installed transformer throw on `filter`, in every process that the project starts. */
export function withFault(project: Project): Project {
  const dist = new Project(join(project.home, 'node_modules/@rangefuse/transformer/dist'));
  for (const [name, text] of Object.entries(dist.contents('.', /\.js$/))) {
    if (text.includes('const LOWERINGS =') && !text.endsWith(FAULT))
      dist.write({ [name]: text + FAULT });
  }
  project.env.PLANTED_FAULT = '1';
  return project;
}

/** The same files for a host that takes an import of `a.ts` only by that name. */
export function withTsImports(files: Files): Files {
  const rename = (text: string) => text.replace(/(from '\.[^']*)\.js'/g, "$1.ts'");
  return Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, rename(String(text))]),
  );
}

export async function outcome(project: Project, main = 'dist/main.js'): Promise<unknown> {
  return JSON.parse(await project.succeed('node', '--enable-source-maps', main));
}

/** Builds with plain `tsc` and then with `command`, which must differ only in the JavaScript. */
export async function expectSameAsTsc(project: Project, tsc: string[], command: string[]) {
  const attempt = async ([name, ...args]: string[]) => {
    const before = new Set(Object.keys(project.contents('.')));
    const { status, output } = await project.run(name, ...args);
    const written = Object.keys(project.contents('.')).filter((file) => !before.has(file));
    return {
      status,
      output,
      written,
      declarations: project.contents('.', /\.d\.[cm]?ts(\.map)?$/),
    };
  };
  const expected = await attempt(['tsc', ...tsc]);
  for (const file of expected.written) project.remove(file);
  expect(await attempt(command)).toEqual(expected);
  return expected;
}
