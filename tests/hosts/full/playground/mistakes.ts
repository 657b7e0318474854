import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, IMPORTS } from '../../support/playground-tab.js';

const MISSPELT = CHAIN.replace('filter', 'fliter');

export function mistakes(site: Site): void {
  test('a syntax error is shown at its place, and the last loop stays', async () => {
    const { tab } = site;
    await tab.enter(IMPORTS + CHAIN);
    const loop = await tab.code('#loop');
    await tab.enter(`${IMPORTS}${CHAIN}\nconst broken = ;`);
    expect(await tab.text('#problem')).toMatch(/^Line 3:16.*Expression expected/);
    expect(await tab.texts('#source .faulty')).toEqual(['const broken = ;']);
    expect(await tab.code('#loop')).toBe(loop);
    await tab.run();
    expect(await tab.text('#verdict')).toMatch(/^Not run/);
  });

  test('a step that is not imported can be', async () => {
    const { tab } = site;
    await tab.enter(IMPORTS + CHAIN.replace('sum()', 'take(1), sum()'));
    await tab.button('Import it').click();
    await tab.run();
    expect(await tab.text('#result')).toBe('222');
  });

  test.each([
    ['in the chain', IMPORTS + MISSPELT, 'filter'],
    ['in the import too', IMPORTS.replace('filter', 'fliter') + MISSPELT, 'filter'],
    [
      'in a renamed import',
      IMPORTS.replace('filter', 'Filter as keep') + CHAIN.replace('filter', 'keep'),
      'filter',
    ],
    [
      'after a namespace',
      `import * as R from '@rangefuse/runtime';${IMPORTS}${CHAIN.replace('filter', 'R.filtr')}`,
      'filter',
    ],
    [
      "of one's own",
      `${IMPORTS}const large = filter((n) => n > 1);
       export default () => pipe([1, 2, 3], lrage, map((x) => x * 111), sum());`,
      'large',
    ],
  ])('a misspelt step %s is an error that offers the nearest name', async (_, source, name) => {
    const { tab } = site;
    await tab.enter(IMPORTS + CHAIN);
    await tab.enter(source);
    expect(await tab.text('#problem')).toContain(`Did you mean ${name}?`);
    expect(await tab.texts('#chains .advice')).toEqual([]);
    await tab.button(`Use ${name}`).click();
    await tab.run();
    expect(await tab.text('#result')).toBe('555');
  });

  test('a name that resembles none is an error with no guess', async () => {
    await site.tab.enter(IMPORTS + CHAIN.replace('sum()', 'xylophone()'));
    expect(await site.tab.text('#problem')).toMatch(/xylophone is not defined\.$/);
  });

  test('globals, types and every kind of declaration are known names', async () => {
    await site.tab.run(`import { map, toArray, View } from '@rangefuse/runtime';
      enum Size { Small }
      function count() { return Array.from(arguments).length; }
      const numbers: View<number> = map(['1'], Number);
      export default [toArray(numbers), count(undefined, Size)];`);
    expect(await site.tab.text('#result')).toBe('[ [ 1 ], 2 ]');
  });

  test.each([
    "import { sum } from 'lodash';",
    "const _ = require('lodash');",
    "import _ = require('lodash');",
    "export default () => import('lodash');",
    "await import('lo' + 'dash');",
    "export * from 'lodash';",
    "export { sum } from 'lodash';",
  ])('another package is refused in %s', async (source) => {
    await site.tab.enter(source);
    expect(await site.tab.text('#problem')).toContain('Only @rangefuse/runtime can be imported');
  });

  test('the runtime can be re-exported or imported late, but not required', async () => {
    const { tab } = site;
    await tab.run(`export { sum } from '@rangefuse/runtime';
      export default (await import('@rangefuse/runtime')).sum([1, 2]);`);
    expect(await tab.text('#result')).toBe('3');
    await tab.enter("const { sum } = require('@rangefuse/runtime');");
    expect(await tab.text('#problem')).toContain('Use import');
  });

  test.each([
    ['at the top level', "throw new RangeError('too far');", 'RangeError: too far'],
    ['in a callback', 'export default () => sum(map([null], (x) => x.y));', 'TypeError'],
    ['in the runtime', "export default iota('a');", 'TypeError'],
    ['after an await', "export default async () => { await 0; JSON.parse('{'); };", 'SyntaxError'],
    ['while loading', 'const twice = 1, twice = 2;', 'SyntaxError'],
    ['of a string', "export default () => { throw 'no'; };", "'no'"],
  ])('a throw %s is shown with its line', async (_, statement, error) => {
    const { tab } = site;
    // Types and a fused chain come first, so that the line that runs has another number.
    await tab.run(`${IMPORTS}type A = {\n};\n\nsum(map([1], (x) => x));\n${statement}\n// end`);
    expect(await tab.text('#result')).toContain(`Uncaught ${error}`);
    expect(await tab.text('#result button')).toBe('Line 6');
    await tab.page.locator('#result button').click();
    await tab.page.keyboard.type('@');
    expect(await tab.code()).toContain(`@${statement}`);
  });

  test('a throw in a timer is shown with its line', async () => {
    await site.tab.run('type A = 1;\nsetTimeout(() => null.x);\nawait new Promise(() => {});');
    expect(await site.tab.text('#verdict')).toMatch(/^Uncaught TypeError.* on line 2/);
  });
}
