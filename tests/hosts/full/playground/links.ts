import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, eventually, IMPORTS, type Tab } from '../../support/playground-tab.js';

async function share(tab: Tab): Promise<string> {
  await tab.button('Share').click();
  await eventually(() => tab.text('#notice')).toMatch(/^Link copied/);
  return tab.page.evaluate('navigator.clipboard.readText()');
}

export function links(site: Site): void {
  test('shared code waits for Run, and what it prints is text', async () => {
    const markup = '<b id="injected">é</b>';
    const source = `${IMPORTS}console.log('${markup}');\nexport default () => '${markup}';`;
    await site.tab.enter(source);
    await site.tab.page.getByRole('radio', { name: 'speed' }).check();
    const link = await share(site.tab);

    const visitor = await site.visitor();
    const workers: string[] = [];
    visitor.page.on('worker', (worker) => workers.push(worker.url()));
    await visitor.page.goto(link);
    await eventually(() => visitor.text('#notice')).toContain('only when you press Run');
    await visitor.compiled();
    expect(await visitor.code()).toBe(source);
    expect(await visitor.page.getByRole('radio', { name: 'speed' }).isChecked()).toBe(true);
    expect(workers).toEqual([`${site.url}compiler.js`]);

    await visitor.run();
    expect(await visitor.text('#printed')).toBe(`${markup}\n`);
    expect(await visitor.text('#result')).toContain(markup);
    expect(await visitor.page.locator('#injected').count()).toBe(0);
  });

  // People hold links of these forms: never change them.
  test.each([
    ['#code=eJxLrSjILypRSElNSyzNKVFQP7xS3RoAU4MHvQ&optimize=speed', "export default 'é';", 'speed'],
    ['#example=zip', 'function squaredError', 'size'],
  ])('the link %s opens', async (hash, code, mode) => {
    const { tab } = site;
    await tab.page.goto(site.url + hash);
    await eventually(() => tab.code()).toContain(code);
    expect(await tab.page.getByRole('radio', { name: mode }).isChecked()).toBe(true);
  });

  test.each([
    ['cut short', () => site.linkTo(CHAIN).slice(0, -3), 'damaged'],
    ['too long', () => site.linkTo(randomBytes(20_000).toString('hex')), 'too large'],
    ['not base64', () => `${site.url}#code=%%%`, 'damaged'],
    ['too large once inflated', () => site.linkTo(' '.repeat(5e6)), 'too large'],
    ['to an unknown example', () => `${site.url}#example=gone`, 'not here'],
  ])('a link that is %s gets a message', async (_, link, message) => {
    const { tab } = site;
    await tab.enter('// mine');
    await tab.page.goto(link());
    await eventually(() => tab.text('#notice')).toContain(message);
    expect(await tab.code()).toBe('// mine');
  });

  test('code that is too large for a link is not shared', async () => {
    const { tab } = site;
    await tab.enter(`// ${randomBytes(20_000).toString('hex')}`);
    await tab.button('Share').click();
    await eventually(() => tab.text('#notice')).toBe('This code is too large for a link.');
  });

  test('"Link copied" goes when the link no longer matches the page', async () => {
    const { tab } = site;
    await tab.enter('// shared');
    await tab.page.getByRole('radio', { name: 'size' }).check();
    await share(tab);
    await tab.append('!');
    expect(await tab.text('#notice')).toBe('');
    await share(tab);
    await tab.page.getByRole('radio', { name: 'speed' }).check();
    expect(await tab.text('#notice')).toBe('');
  });

  test("after a reload, only someone else's code is said to come from a link", async () => {
    const tab = await site.visitor();
    const link = site.linkTo('// theirs');
    await tab.page.goto(link);
    await tab.page.reload();
    await eventually(() => tab.text('#notice')).toContain('came from a link');

    await tab.append(', now mine');
    await share(tab);
    await tab.page.reload();
    await eventually(() => tab.code()).toBe('// theirs, now mine');
    expect(await tab.text('#notice')).toBe('');
  });
}
