import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('programs of several modules behave the same unfused and through each host', async () => {
  const args = ['run', '-s', 'fuzz:modules', '--', '--seed', '1', '--programs', '200'];
  const { stdout } = await promisify(execFile)('npm', args, {
    cwd: new URL('../..', import.meta.url),
  });
  expect(stdout).toMatch(/[1-9]\d+ had a cycle\. [1-9]\d+ had to be wholly fused/);
  expect(stdout).toContain('0 of 200 differ.');
}, 120_000);
