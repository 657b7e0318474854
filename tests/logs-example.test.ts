import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the example of a log file builds under strict, and counts the failures in its sample', () => {
  const cwd = new URL('../examples/logs', import.meta.url);
  expect(spawnSync('npm', ['start', '-s'], { cwd, encoding: 'utf8' }).stdout).toBe(
    '503: 3\n500: 1\n',
  );
  const missing = spawnSync(process.execPath, ['dist/main.js', 'missing.log'], {
    cwd,
    encoding: 'utf8',
  });
  expect([missing.status, missing.stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot read .*missing\.log/),
  ]);
});
