import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, onTestFinished, test, vi } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, eventually, IMPORTS, type Tab } from '../../support/playground-tab.js';

/** Holds back requests for a file, until the function that it gives is called. */
async function hold({ page }: Tab, file: string): Promise<() => void> {
  let release = (): void => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await page.context().route(`**/${file}`, (route) => released.then(() => route.continue()));
  return release;
}

export function loading(site: Site): void {
  test('the page works by keyboard on a phone, while the compiler loads', async () => {
    const phone = await site.visitor({ viewport: { width: 360, height: 700 } });
    const { page } = phone;
    const release = await hold(phone, 'compiler.js');
    await page.goto(site.url);

    const next = async (): Promise<string> => {
      await page.keyboard.press('Tab');
      return page.evaluate('document.activeElement.id || document.activeElement.ariaLabel');
    };
    const stops = [await next(), await next(), await next(), await next()];
    expect(stops).toEqual(['share', 'examples', 'run', 'Your code']);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(IMPORTS + CHAIN);
    await page.keyboard.press('ControlOrMeta+Enter');
    expect(await phone.text('#compiler')).toMatch(/^Loading the compiler/);
    expect(await phone.text('#verdict')).toMatch(/^Waiting for the compiler/);

    release();
    await eventually(() => phone.text('#result')).toBe('555');
    await page.locator('#chart li').first().waitFor();
    await next();
    await page.keyboard.press('ArrowRight');
    expect(await page.getByRole('radio', { name: 'speed' }).isChecked()).toBe(true);
  });

  test('the page says so if the compiler does not load', async () => {
    const offline = await site.visitor();
    await offline.page.route('**/compiler.js', (route) => route.abort());
    await offline.page.goto(site.url);
    await eventually(() => offline.text('#compiler')).toContain('could not be loaded');
  });

  test.each([
    ['runtime.js', 'missing', { status: 404 }],
    ['runtime.js', 'empty', { contentType: 'text/javascript', body: '' }],
    ['runner.js', 'cut short', { contentType: 'text/javascript', body: 'function (' }],
  ])('if %s is %s the page says so, and Run tries again', async (file, _, response) => {
    const tab = await site.visitor();
    await tab.page.context().route(`**/${file}`, (route) => route.fulfill(response));
    await tab.page.goto(site.url);
    await tab.run(IMPORTS + CHAIN);
    expect(await tab.text('#verdict')).toContain(`${file} could not be loaded`);

    await tab.page.context().unrouteAll();
    await tab.run();
    expect(await tab.text('#result')).toBe('555');
  });

  test('a slow runtime is not taken for an endless loop', async () => {
    const tab = await site.visitor();
    const release = await hold(tab, 'runtime.js');
    await tab.page.clock.install();
    await tab.page.goto(site.url);
    const requested = tab.page.context().waitForEvent('request', (request) => {
      return request.url().endsWith('runtime.js');
    });
    await tab.button('Run').click();
    await requested;
    await tab.page.clock.fastForward(60_000);
    expect(await tab.text('#verdict')).toBe('Loading the runtime…');
    release();
    await eventually(() => tab.text('#verdict')).toMatch(/^Fused and unfused agree/);
  });

  test('neither the page nor the code that it runs calls another host', async () => {
    const answer = vi.fn((_, response) => response.end());
    const other = createServer(answer).listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    const foreign = site.requests.filter((url) => !url.replace('blob:', '').startsWith(site.url));
    expect(foreign).toEqual([]);

    const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
    await site.tab.run(`await fetch('${url}', { mode: 'no-cors' });`);
    expect(await site.tab.text('#result')).toMatch(/^Uncaught TypeError/);
    expect(answer).not.toHaveBeenCalled();
  });
}
