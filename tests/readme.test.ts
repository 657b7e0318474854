import { readFileSync } from 'node:fs';
import { fuse } from '@rangefuse/transformer';
import { expect, test } from 'vitest';
import { IMPORT_ALL } from './support/hosts.js';

test('the README shows the real loop beside its chain', () => {
  const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
  const [heading, ...lines] = /^```js\n(.*?)\n```/ms.exec(readme)[1].split('\n');
  const column = heading.indexOf('// You get');
  const chain = lines.map((line) => line.slice(0, column).trimEnd()).filter(Boolean);
  const loop = lines.map((line) => line.slice(column));
  const inFunction = (body) =>
    `${IMPORT_ALL}\nfunction revenue(orders) {\n${body.map((line) => `  ${line}\n`).join('')}}\n`;

  expect(fuse(inFunction(chain)).code).toContain(inFunction(loop));
});
