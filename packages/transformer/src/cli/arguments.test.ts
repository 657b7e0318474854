import { expect, test } from 'vitest';
import { parseCommand } from './arguments.js';

const parse = (line: string) => parseCommand(line.split(' '));

test.each([
  ['build', '', true],
  ['-p app build -w', '-p app --watch', true],
  ['build -wp app', '-p app --watch', true],
  ['build --project=.', '-p .', true],
  ['build -pretty', '-pretty', false],
  ['build --strict -b a b -v', '-b a b -v', false],
  ['build --outDir build --modules x --modules=y --noEmit', '--outDir build --noEmit', false],
  ['build --strictNullChecks --optimize speed a.ts', '--strictNullChecks a.ts', false],
])('rangefuse %s gives tsc "%s"', (line, args, isPlain) => {
  expect(parse(line)).toMatchObject({ args: args.split(' ').filter(Boolean), isPlain });
});

test.each(['build', 'explain a.ts'])('%s takes our options', (command) => {
  expect(parse(`${command} --strict --modules x --modules=y --optimize speed`)).toMatchObject({
    flags: { strict: true, modules: ['x', 'y'], optimize: 'speed' },
  });
  expect(parse(command)).toHaveProperty('flags', {});
});
