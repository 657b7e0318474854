import { fuse } from '@rangefuse/transformer';
import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, eventually, IMPORTS } from '../../support/playground-tab.js';

/** In any order, since the page moves the helpers below the loop. */
function statementLines(code: string): string[] {
  return code
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('//'))
    .sort();
}

export function editing(site: Site): void {
  test('the helpers are folded away until they are asked for', async () => {
    const { tab } = site;
    await tab.enter(`${IMPORTS}export default (values) => sum(map(values, (x) => x * 2));`);
    expect(await tab.code('#loop')).not.toMatch(/^function/m);
    await tab.page.locator('#loop .cm-content').focus();
    await tab.page.keyboard.press('Tab');
    await tab.page.keyboard.press('Enter');
    expect(await tab.code('#loop')).toMatch(/^function/m);
  });

  test('a typed chain becomes the loop that fuse() writes, and runs', async () => {
    const { tab } = site;
    await tab.enter(IMPORTS);
    await tab.page.keyboard.type(CHAIN);
    for (const optimize of ['speed', 'size'] as const) {
      await tab.page.getByRole('radio', { name: optimize }).check();
      await tab.compiled();
      if (await tab.button('Show').isVisible()) await tab.button('Show').click();
      const expected = fuse(IMPORTS + CHAIN, { optimize }).code.replace(IMPORTS.trim(), '');
      const shown = await tab.code('#loop');
      expect(statementLines(shown)).toEqual(statementLines(expected));
      expect(shown).toMatch(/^export default/);
    }
    expect(await tab.text('#size')).toMatch(/^[\d,]+ B minified/);
    await tab.run();
    expect(await tab.text('#result')).toBe('555');
  });

  test('the cursor in a callback shows where it went', async () => {
    const { tab } = site;
    await tab.enter(IMPORTS + CHAIN);
    const traced = () => tab.text('#loop .traced');
    await tab.page.locator('#source').getByText('111').click();
    await eventually(traced).toContain('* 111');
    expect(await traced()).not.toMatch(/> 1|for/);
    await tab.page.keyboard.press('Home');
    await eventually(traced).toBe('');
  });

  test('the size is that of the minified code', async () => {
    const { tab } = site;
    await tab.enter(`${IMPORTS}export const lazy = map([1], (value: number) => value + 1);`);
    const minified = 'export const lazy=map([1],a=>a+1);';
    expect(await tab.text('#size')).toBe(`${minified.length} B minified`);
  });
}
