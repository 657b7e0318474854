import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, eventually, IMPORTS } from '../../support/playground-tab.js';

const ENDLESS_RIVAL = `${IMPORTS}${CHAIN}\nexport function slowOne() { for (;;); }`;

export function stopping(site: Site): void {
  test('an endless loop is stopped, and the next run works', async () => {
    const { tab } = site;
    await tab.run("for (;;) console.log('again');");
    expect(await tab.text('#verdict')).toMatch(/^Stopped after .* endless loop/);
    expect(await tab.text('#printed')).toMatch(/^(again\n){200}… further lines are left out\n$/);

    await tab.button('Run').click();
    await tab.button('Stop').click();
    expect(await tab.text('#verdict')).toBe('Stopped.');

    await tab.run('export const answer = 6 * 7;');
    expect(await tab.text('#result')).toBe('{ answer: 42 }');
  });

  test('an endless rival is named, and the verdict stays', async () => {
    const { tab } = site;
    await tab.run(ENDLESS_RIVAL);
    expect(await tab.text('#verdict')).toMatch(/^Fused and unfused agree/);
    expect(await tab.text('#race')).toMatch(/^Stopped after .* slowOne.* endless loop/);
  });

  test('Stop during the race leaves the verdict', async () => {
    const { tab } = site;
    await tab.enter(ENDLESS_RIVAL);
    await tab.button('Run').click();
    await eventually(() => tab.text('#result')).toBe('555');
    await tab.button('Stop').click();
    expect(await tab.text('#verdict')).toMatch(/^Fused and unfused agree/);
    expect(await tab.text('#race')).toBe('Stopped.');
  });

  test('a double click on Run runs the code', async () => {
    const { tab } = site;
    await tab.enter(IMPORTS + CHAIN);
    await tab.button('Run').dblclick();
    await tab.finished();
    expect(await tab.text('#verdict')).toMatch(/^Fused and unfused agree/);
    expect(await tab.texts('#chart .label')).toEqual(['Fused', 'Unfused']);
  });
}
