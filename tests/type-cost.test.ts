import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

// The count of instantiations is exact, and the same on every machine.
test("a chain costs the compiler at most 1.4 times the instantiations of remeda's", () => {
  const script = fileURLToPath(new URL('../bench/type-cost.mjs', import.meta.url));
  const output = execFileSync(process.execPath, [script], { encoding: 'utf8' });
  const [, ours, theirs] = /rangefuse (\d+), remeda (\d+)/.exec(output) ?? [];
  expect(Number(ours) / Number(theirs)).toBeLessThanOrEqual(1.4);
});
