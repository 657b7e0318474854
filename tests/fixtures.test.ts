// Each fixture stands beside the code that it becomes, so that a diff shows what a change did.
// `npx vitest run tests/fixtures.test.ts --update` writes that code again.
import { readdirSync, readFileSync } from 'node:fs';
import { fuse } from '@rangefuse/transformer';
import { expect, test } from 'vitest';
import { emit, load } from './support/hosts.js';

const folder = new URL('fixtures/', import.meta.url);
const names = readdirSync(folder).filter((name) => !name.endsWith('.fused.ts'));

test.each(names)('%s', async (name) => {
  const source = readFileSync(new URL(name, folder), 'utf8');
  const { code } = fuse(source, { fileName: name, strict: true });
  await expect(code).toMatchFileSnapshot(`fixtures/${name.replace(/\.ts$/, '.fused.ts')}`);
  for (const text of [source, code]) {
    const { actual, expected } = load(emit(text).code);
    expect(expected).toBeDefined();
    expect(actual).toEqual(expected);
  }
});
