import { describe, expect, test } from 'vitest';
import { buildSuite } from './suites/build.js';
import { installed } from './support/project.js';
import * as s from './support/sample.js';
import { TYPESCRIPT } from './support/versions.js';

const home = installed(TYPESCRIPT[7]);

describe('rangefuse build on TypeScript 7', () => buildSuite(home, TYPESCRIPT[7]));

describe('rangefuse explain', () => {
  const VIEW = `import { map } from '@rangefuse/runtime';
export const doubled = map([1], (n) => n * 2);`;

  test('says when a file still needs the runtime, and for what', async () => {
    const project = home.create({
      'view.ts': VIEW,
      'step.ts': `import { min } from '@rangefuse/runtime';\nexport const least = (x) => min(x);`,
      'fused.ts': `import * as R from '@rangefuse/runtime';\nexport const total = (xs) => R.sum(xs);`,
    });
    const text = await project.succeed('rangefuse', 'explain', 'view.ts', 'step.ts', 'fused.ts');
    expect(text).toContain('It still calls min of the runtime.');
    expect(text.match(/^.* still needs .*$/gm)).toEqual([
      'view.ts still needs the runtime, for map.',
      'step.ts still needs the runtime, for min.',
    ]);
  });

  test('shows the place, the status, the loop, the reason and what to change', async () => {
    const project = home.create(s.sample({ 'src/view.ts': VIEW }));
    const text = await project.succeed(
      'rangefuse',
      'explain',
      'src/report.ts',
      'src/view.ts',
      'src/reexported.ts',
      'src/main.ts',
    );
    expect(text).toMatch(/^src\/report.ts:9:10: fused\n\n.*for \(.*order.größe \* 2/s);
    expect(text).toMatch(
      /^src\/view.ts:2:24: runtime\n {2}Why: the view escapes.*\n {2}What to change: /m,
    );
    expect(text).toContain('src/reexported.ts:7:18: fused');
    expect(text).toMatch(/^src\/main.ts: no chains$/m);
  });

  test('--json gives the same for a file however it was saved', async () => {
    const saved = s.utf16(s.REPORT.replaceAll('\n', '\r\n'));
    const project = home.create({ 'a.ts': s.REPORT, 'b ü.ts': saved });
    const text = await project.succeed('rangefuse', 'explain', '--json', 'a.ts', 'b ü.ts');
    const [clean, other] = JSON.parse(text);
    expect(clean).toEqual({
      ...{ file: 'a.ts', line: 9, column: 10, status: 'fused' },
      source: expect.stringMatching(/^pipe\(.*\)$/s),
      loop: expect.stringContaining('for ('),
    });
    expect(other).toEqual({ ...clean, file: 'b ü.ts' });
  });

  test('takes strict and modules from the tsconfig', async () => {
    const files = { 'tsconfig.json': s.tsconfig({}, s.OPTIONS), 'src/probe.ts': s.UNFUSABLE };
    const project = home.create(s.sample(files));
    const { status, output } = await project.run(
      'rangefuse',
      'explain',
      'src/reexported.ts',
      'src/probe.ts',
    );
    expect(output).toContain('src/reexported.ts:7:18: fused');
    expect(output).toContain(`src/probe.ts:5:10: error: ${s.NOT_FUSED}`);
    expect(status).toBe(1);
  });
});

test('--help and --version', async () => {
  expect(await home.succeed('rangefuse', '--help')).toContain('rangefuse explain PATH');
  const { version } = JSON.parse(home.read('node_modules/@rangefuse/transformer/package.json'));
  expect(await home.succeed('rangefuse', '--version')).toBe(`${version}\n`);
});

test.each([
  ['', 'no command was given'],
  ['bild', 'unknown command "bild"'],
  ['--verbose', 'unknown option --verbose'],
  ['build --modules', '--modules needs a value'],
  ['build --strict false', '--strict takes no value'],
  ['build --optimize fast', 'optimize must be "size" or "speed"'],
  ['build -p typo.json', 'unknown option "strcit"'],
  ['explain', 'explain needs at least one file'],
  ['explain --watch a.ts', 'explain does not support --watch'],
  ['explain missing.ts', 'missing.ts: there is no such file'],
  ['explain latin1.ts', 'It is not valid UTF-8'],
  ['explain broken.ts', 'broken.ts:16:9: '],
])('rangefuse %s is refused in one line', async (line, message) => {
  const project = home.create({
    'typo.json': s.tsconfig({}, { strcit: true }),
    'latin1.ts': Buffer.from(s.REPORT, 'latin1'),
    'broken.ts': s.REPORT.replace('sum(),', 'sum(,'),
  });
  const { status, output } = await project.run('rangefuse', ...line.split(' ').filter(Boolean));
  expect(output).toMatch(/^rangefuse: .*\n$/);
  expect(output).toContain(message);
  expect(status).toBe(1);
});
