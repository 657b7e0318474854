import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { fuse } from '@rangefuse/transformer';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, readExamples } from '../../../playground/scripts/build.mjs';
import { launchChromium } from '../../../playground/scripts/chromium.mjs';
import { serve } from '../../../playground/scripts/serve.mjs';

const PATIENCE = 60_000;
const IMPORTS = "import { filter, map, pipe, sum } from '@rangefuse/runtime';\n";
const CHAIN =
  'export default () => pipe([1, 2, 3], filter((n) => n > 1), map((x) => x * 111), sum());';

const examples = await readExamples();
const requests: string[] = [];
const pageErrors: Error[] = [];
let folder: string;
let site: Awaited<ReturnType<typeof serve>>;
let browser: Awaited<ReturnType<typeof launchChromium>>;
let page: Awaited<ReturnType<typeof newPage>>;

async function newPage(options = {}) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE);
  context.on('request', (request) => requests.push(request.url()));
  context.on('weberror', (error) => pageErrors.push(error.error()));
  return context.newPage();
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'rangefuse-playground-'));
  site = await serve(await build(folder));
  browser = await launchChromium();
  // Tall, because an editor draws only the lines that are in sight.
  page = await newPage({ viewport: { width: 1280, height: 6000 } });
  await page.goto(site.url);
});

afterAll(async () => {
  await browser?.close();
  site?.close();
  await rm(folder, { recursive: true, force: true });
});

const text = (selector, on = page) => on.locator(selector).textContent();
const texts = (selector, on = page) => on.locator(selector).allTextContents();
const code = async (pane, on = page) => (await texts(`${pane} .cm-line`, on)).join('\n');
const eventually = (read) => expect.poll(read, { timeout: PATIENCE });
const compiled = (on = page) => on.locator('#output[aria-busy=false]').waitFor();
const linkTo = (source) => `${site.url}#code=${deflateSync(source).toString('base64url')}`;

async function enter(source) {
  await page.locator('#source .cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
  await compiled();
}

async function run(on = page) {
  await on.getByRole('button', { name: 'Run' }).click();
  await on.getByRole('button', { name: 'Run' }).waitFor();
}

describe('the examples', () => {
  test.each(examples)('$id has the status that it claims', async ({ id, statuses }) => {
    await page.getByLabel('Example').selectOption(id);
    for (const mode of ['speed', 'size']) {
      await page.getByRole('radio', { name: mode }).check();
      await compiled();
      expect(await texts('#chains .badge')).toEqual(statuses);
      expect(await texts('#chains .advice')).toEqual(
        statuses.filter((status) => status !== 'fused').map(() => expect.stringMatching(/\w\.$/)),
      );
    }
  });

  test.each(examples)('$id runs, and its rivals give its result', async ({ id, code }) => {
    await page.getByLabel('Example').selectOption(id);
    await run();
    expect(await text('#verdict')).toBe('Fused and unfused agree.');
    expect(await texts('#chart .label')).toEqual([
      'Fused',
      'Unfused',
      ...(code.includes('arrayMethods') ? ['Array methods'] : []),
      ...(code.includes('handWrittenLoop') ? ['Hand-written loop'] : []),
    ]);
    for (const time of await texts('#chart .time')) expect(time).toMatch(/^[1-9][\d.,]* [mµn]s$/);
  });
});

describe('editing', () => {
  test('the helpers are folded away until they are asked for', async () => {
    await enter(`${IMPORTS}export default (values) => sum(map(values, (x) => x * 2));`);
    expect(await code('#loop')).not.toMatch(/^function/m);
    await page.locator('#loop .cm-content').focus();
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await code('#loop')).toMatch(/^function/m);
  });

  test('a typed chain becomes the loop that fuse() writes, and runs', async () => {
    await enter(IMPORTS);
    await page.keyboard.type(CHAIN);
    for (const optimize of ['speed', 'size'] as const) {
      await page.getByRole('radio', { name: optimize }).check();
      await compiled();
      const expected = fuse(IMPORTS + CHAIN, { optimize }).code.replace(IMPORTS.trim(), '');
      const shown = await code('#loop');
      // The page moves the helpers below the loop.
      const lines = (text) => text.match(/^(?!\/\/).+/gm).sort();
      expect(lines(shown)).toEqual(lines(expected));
      expect(shown).toMatch(/^export default/);
    }
    expect(await code('#loop')).toMatch(/\bfor \(/);
    expect(await text('#size')).toMatch(/^[\d,]+ B minified/);
    await run();
    expect(await text('#result')).toBe('555');
  });

  test('the cursor in a callback shows where it went', async () => {
    await enter(IMPORTS + CHAIN);
    const traced = async () => (await texts('#loop .traced')).join(' ');
    await page.locator('#source').getByText('111').click();
    await eventually(traced).toContain('x * 111');
    expect(await traced()).not.toMatch(/n > 1|for/);
    await page.keyboard.press('Home');
    await eventually(traced).toBe('');
  });

  test('the size is that of the minified code', async () => {
    await enter(`${IMPORTS}export const lazy = map([1], (value: number) => value + 1);`);
    expect(await text('#size')).toBe(`${'export const lazy=map([1],a=>a+1);'.length} B minified`);
  });

  test('a syntax error is shown at its place, and the last loop stays', async () => {
    await enter(IMPORTS + CHAIN);
    const loop = await code('#loop');
    await enter(`${IMPORTS}${CHAIN}\nconst broken = ;`);
    expect(await text('#problem')).toMatch(/^Line 3:16.*Expression expected/);
    expect(await texts('#source .faulty')).toEqual(['const broken = ;']);
    expect(await code('#loop')).toBe(loop);
    await run();
    expect(await text('#verdict')).toMatch(/^Not run/);
  });

  test('a step that is not imported can be, and other modules cannot', async () => {
    await enter(IMPORTS + CHAIN.replace('sum()', 'take(1), sum()'));
    await page.getByRole('button', { name: 'Import it' }).click();
    await run();
    expect(await text('#result')).toBe('222');
    await enter("import { sum } from 'lodash';");
    expect(await text('#problem')).toContain('Only @rangefuse/runtime can be imported');
  });

  test('choosing an example loses no code', async () => {
    await enter('// mine');
    await page.getByLabel('Example').selectOption('zip');
    await page.getByLabel('Example').selectOption({ label: 'Your code' });
    expect(await code('#source')).toBe('// mine');
  });
});

describe('running', () => {
  test('an endless loop is stopped, and the next run works', async () => {
    await enter("for (;;) console.log('again');");
    await run();
    expect(await text('#verdict')).toMatch(/^Stopped after .* endless loop/);
    expect(await text('#printed')).toMatch(/^(again\n){200}… further lines are left out\n$/);

    await page.getByRole('button', { name: 'Run' }).click();
    await page.getByRole('button', { name: 'Stop' }).click();
    expect(await text('#verdict')).toBe('Stopped.');

    await enter('export const answer = 6 * 7;');
    await run();
    expect(await text('#result')).toBe('{ answer: 42 }');
  });

  test('a difference, a wrong rival and an error are each reported', async () => {
    // The text of a function is one of the few things that fusion changes.
    await enter(`${IMPORTS}const f = () => sum(map([1], (x) => x)); console.log(String(f));`);
    await run();
    expect(await text('#verdict')).toMatch(/^Fused and unfused differ/);

    await enter(`${IMPORTS}${CHAIN}\nexport const wrong = () => 554;`);
    await run();
    expect(await texts('#chart .label')).toEqual(['Fused', 'Unfused', 'Wronggives another result']);

    await enter("throw new RangeError('too far');");
    await run();
    expect(await text('#result')).toBe('Uncaught RangeError: too far');
  });

  test('neither the page nor the code that it runs calls another host', async () => {
    const answer = vi.fn((_, response) => response.end());
    const other = createServer(answer).listen(0, '127.0.0.1');
    onTestFinished(() => void other.close());
    await once(other, 'listening');
    expect(requests.filter((url) => !url.replace('blob:', '').startsWith(site.url))).toEqual([]);

    const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}/`;
    await enter(`await fetch('${url}', { mode: 'no-cors' });`);
    await run();
    expect(await text('#result')).toMatch(/^Uncaught TypeError/);
    expect(answer).not.toHaveBeenCalled();
  });
});

describe('links', () => {
  test('shared code waits for Run, and what it prints is text', async () => {
    const markup = '<b id="injected">é</b>';
    const source = `${IMPORTS}console.log('${markup}');\nexport default () => '${markup}';`;
    await enter(source);
    await page.getByRole('radio', { name: 'speed' }).check();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.getByRole('button', { name: 'Share' }).click();
    await eventually(() => text('#notice')).toMatch(/^Link copied/);

    const visitor = await newPage();
    onTestFinished(() => visitor.close());
    const workers: string[] = [];
    visitor.on('worker', (worker) => workers.push(worker.url()));
    await visitor.goto(await page.evaluate('navigator.clipboard.readText()'));
    await eventually(() => text('#notice', visitor)).toContain('only when you press Run');
    await compiled(visitor);
    expect(await code('#source', visitor)).toBe(source);
    expect(await visitor.getByRole('radio', { name: 'speed' }).isChecked()).toBe(true);
    expect(workers).toEqual([`${site.url}compiler.js`]);

    await run(visitor);
    expect(await text('#printed', visitor)).toBe(`${markup}\n`);
    expect(await text('#result', visitor)).toContain(markup);
    expect(await visitor.locator('#injected').count()).toBe(0);
  });

  test.each([
    ['cut short', () => linkTo(CHAIN).slice(0, -3), 'damaged'],
    ['too long', () => linkTo(randomBytes(20_000).toString('hex')), 'too large'],
    ['not base64', () => `${site.url}#code=%%%`, 'damaged'],
    ['too large once inflated', () => linkTo(' '.repeat(5e6)), 'too large'],
    ['to an unknown example', () => `${site.url}#example=gone`, 'not here'],
  ])('a link that is %s gets a message', async (_, link, message) => {
    await enter('// mine');
    await page.goto(link());
    await eventually(() => text('#notice')).toContain(message);
    expect(await code('#source')).toBe('// mine');
  });

  test('code that is too large for a link is not shared', async () => {
    await enter(`// ${randomBytes(20_000).toString('hex')}`);
    await page.getByRole('button', { name: 'Share' }).click();
    await eventually(() => text('#notice')).toBe('This code is too large for a link.');
  });
});

describe('the page', () => {
  test('works by keyboard on a phone, while the compiler loads', async () => {
    const phone = await newPage({ viewport: { width: 360, height: 700 } });
    onTestFinished(() => phone.close());
    let release: (value?: unknown) => void = () => {};
    const held = new Promise((resolve) => {
      release = resolve;
    });
    await phone.route('**/compiler.js', (route) => held.then(() => route.continue()));
    await phone.goto(site.url);

    const tab = async () => {
      await phone.keyboard.press('Tab');
      return phone.evaluate('document.activeElement.id || document.activeElement.ariaLabel');
    };
    const stops = [await tab(), await tab(), await tab(), await tab()];
    expect(stops).toEqual(['share', 'examples', 'run', 'Your code']);
    await phone.keyboard.press('ControlOrMeta+a');
    await phone.keyboard.insertText(IMPORTS + CHAIN);
    await phone.keyboard.press('ControlOrMeta+Enter');
    expect(await text('#compiler', phone)).toMatch(/^Loading the compiler/);
    expect(await text('#verdict', phone)).toMatch(/^Waiting for the compiler/);

    release();
    await eventually(() => text('#result', phone)).toBe('555');
    await phone.locator('#chart li').first().waitFor();
    await tab();
    await phone.keyboard.press('ArrowRight');
    expect(await phone.getByRole('radio', { name: 'speed' }).isChecked()).toBe(true);
    expect(await phone.evaluate('document.documentElement.scrollWidth')).toBe(360);
  });

  test('says so if the compiler does not load', async () => {
    const offline = await newPage();
    onTestFinished(() => offline.close());
    await offline.route('**/compiler.js', (route) => route.abort());
    await offline.goto(site.url);
    await eventually(() => text('#compiler', offline)).toContain('could not be loaded');
  });

  test('follows the colour scheme', async () => {
    const red = async (colorScheme) => {
      await page.emulateMedia({ colorScheme });
      const colour = await page.evaluate(
        'getComputedStyle(document.documentElement).backgroundColor',
      );
      return Number(/\d+/.exec(colour)?.[0]);
    };
    expect(await red('light')).toBeGreaterThan(200);
    expect(await red('dark')).toBeLessThan(50);
  });

  test('has thrown nothing', () => {
    expect(pageErrors).toEqual([]);
  });
});
