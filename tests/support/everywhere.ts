import * as runtime from '@rangefuse/runtime';
import { fuse } from '@rangefuse/transformer';
import { expect } from 'vitest';
import { compile, IMPORT_ALL, load, WAYS } from './hosts.js';

const REQUIRE_ALL = `const { ${Object.keys(runtime).join(', ')} } = require('@rangefuse/runtime');`;

interface Setting {
  /** What becomes of each chain, separated by spaces. By default there is one, which is fused. */
  sites?: string;
  /** A `.js` file is sloppy code, and uses `require`. */
  fileName?: string;
  compilerOptions?: object;
  /** Code for the top level of the file. */
  top?: string;
}

/** Expects a function with this body to give `value` on the runtime, and in each host and mode. */
export async function expectEverywhere(body: string, value: unknown, setting: Setting = {}) {
  const { sites = 'fused', fileName = 'input.ts', top = '' } = setting;
  const sloppy = fileName.endsWith('.js');
  const compilerOptions = { alwaysStrict: !sloppy, ...setting.compilerOptions };
  const source = sloppy
    ? `${REQUIRE_ALL}\n${top}\nexports.run = function () {\n${body}\n};`
    : `${IMPORT_ALL}\n${top}\nexport function run() {\n${body}\n}`;
  for (const { host, optimize } of WAYS) {
    const { run } = load(compile(host, source, { fileName, compilerOptions, optimize }));
    await expect((async () => run())(), `${host}, ${optimize}`).resolves.toEqual(value);
  }
  const statuses = fuse(source, { fileName }).sites.map(({ status }) => status);
  expect(statuses.join(' ')).toBe(sites);
}
