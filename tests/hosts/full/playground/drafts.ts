import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { eventually, Tab } from '../../support/playground-tab.js';

const KEY = 'rangefuse.playground.draft.';

function fillStorage(): void {
  let filler = '';
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem('filler', filler + 'x'.repeat(size));
      filler += 'x'.repeat(size);
    } catch {
      // It did not fit, so half as much is tried.
    }
  }
}

/** As a browser does that is set to keep no site data. */
function blockStorage(): void {
  Object.defineProperty(window, 'localStorage', {
    get() {
      throw new DOMException('Access is denied for this document.', 'SecurityError');
    },
  });
}

function stored(tab: Tab): Promise<Record<string, string>> {
  return tab.page.evaluate(() => ({ ...localStorage }));
}

async function storedCode(tab: Tab): Promise<string[]> {
  const entries = Object.entries(await stored(tab)).filter(([key]) => key.startsWith(KEY));
  return entries.map(([, text]) => JSON.parse(text).code).sort();
}

/** Accepts every dialog, and gives the list to which their types are added. */
function acceptDialogs(tab: Tab): string[] {
  const types: string[] = [];
  tab.page.on('dialog', (dialog) => {
    types.push(dialog.type());
    void dialog.accept();
  });
  return types;
}

export function drafts(site: Site): void {
  /** Drafts need no compiler, which is slow to load. */
  async function visit(beforeLoad?: () => void): Promise<Tab> {
    const tab = await site.visitor();
    await tab.page.context().route('**/compiler.js', (route) => route.abort());
    if (beforeLoad) await tab.page.addInitScript(beforeLoad);
    await tab.page.goto(site.url);
    return tab;
  }

  async function visitWith(text: string): Promise<Tab> {
    const tab = await visit();
    await tab.page.evaluate(([key, value]) => localStorage.setItem(key, value), [`${KEY}a`, text]);
    return secondTab(tab);
  }

  async function secondTab({ page }: Tab): Promise<Tab> {
    const tab = new Tab(await page.context().newPage());
    await tab.page.goto(site.url);
    return tab;
  }

  test('editing an example makes a second draft, and a reload keeps both', async () => {
    const tab = await visit();
    await tab.write('// mine');
    await tab.chooseExample('zip');
    await tab.append('x');
    await tab.page.reload();
    await tab.choose('// mine');
    expect(await tab.code()).toBe('// mine');
    await tab.choose('squaredError');
    expect(await tab.code()).toContain('function squaredError');
  });

  test('Back returns from an example or a link to the draft', async () => {
    const tab = await visit();
    await tab.write('// mine');
    await tab.chooseExample('zip');
    await tab.page.goBack();
    await eventually(() => tab.code()).toBe('// mine');
    await tab.page.goto(site.linkTo('// theirs'));
    await eventually(() => tab.code()).toBe('// theirs');
    await tab.page.goBack();
    await eventually(() => tab.code()).toBe('// mine');
  });

  test('typing just before a reload is kept, with no question', async () => {
    const tab = await visit();
    const dialogs = acceptDialogs(tab);
    // With the page's timers stopped, no delayed save can come to the rescue.
    await tab.page.evaluate('window.setTimeout = () => 0');
    await tab.write('// a');
    await tab.append(' burst');
    await tab.page.reload();
    await eventually(() => tab.code()).toBe('// a burst');
    expect(dialogs).toEqual([]);
  });

  test('code that is too large for a link survives a reload', async () => {
    const tab = await visit();
    const source = `// large\n// ${randomBytes(20_000).toString('hex')}`;
    await tab.write(source);
    await tab.page.reload();
    await eventually(() => tab.code()).toMatch(/^\/\/ large/);
    expect(await storedCode(tab)).toEqual([source]);
  });

  // People's browsers hold drafts of this form: never change it.
  test('version 1 is opened, and is what gets written', async () => {
    const tab = await visitWith('{"version":1,"code":"// é","optimize":"speed","savedAt":1}');
    await eventually(() => tab.code()).toBe('// é');
    await tab.append('!');
    expect(JSON.parse((await stored(tab))[`${KEY}a`])).toEqual({
      version: 1,
      code: '// é!',
      optimize: 'speed',
      savedAt: expect.any(Number),
    });
  });

  test.each([
    ['cut short', '{"version":1,"code":"// mi'],
    ['of the wrong shape', '{"version":1,"code":7,"optimize":"size","savedAt":1}'],
    ['null', 'null'],
    ['from a later version', '{"version":2,"code":"// mine","optimize":"size","savedAt":1}'],
  ])('a draft that is %s opens as text, and is never overwritten', async (_, text) => {
    const tab = await visitWith(text);
    await tab.choose('Unreadable draft');
    expect(await tab.code()).toBe(text);
    expect(await tab.text('#notice')).toContain('could not be read');
    await tab.write('// rescued');
    expect(await stored(tab)).toMatchObject({ [`${KEY}a`]: text });
    expect(Object.keys(await stored(tab))).toHaveLength(2);
  });

  test('two tabs that edit one draft each keep their own text', async () => {
    const first = await visit();
    await first.write('// both');
    const second = await secondTab(first);
    await eventually(() => second.code()).toBe('// both');
    await second.append(' second');
    await eventually(() => first.text('#notice')).toContain('Another tab');
    await first.append(' first');
    await eventually(() => storedCode(first)).toEqual(['// both first', '// both second']);
    await first.page.reload();
    await second.page.reload();
    await eventually(() => first.code()).toBe('// both first');
    await eventually(() => second.code()).toBe('// both second');
  });

  test('full storage is reported, and the draft is saved once there is room', async () => {
    const tab = await visit();
    await tab.page.evaluate(fillStorage);
    await tab.write('// mine');
    expect(await tab.text('#unsaved')).toContain('storage is full');
    await tab.chooseExample('zip');
    expect(await tab.text('#unsaved')).toContain('storage is full');

    await tab.page.evaluate("localStorage.removeItem('filler')");
    await tab.write('// more');
    expect(await tab.text('#unsaved')).toBe('');
    expect(await storedCode(tab)).toEqual(['// mine', '// more']);
  });

  test('with blocked storage, drafts last for the visit and leaving asks first', async () => {
    const tab = await visit(blockStorage);
    const dialogs = acceptDialogs(tab);
    await tab.write('// mine');
    expect(await tab.text('#unsaved')).toContain('blocks storage');
    await tab.chooseExample('zip');
    await tab.choose('// mine');
    await eventually(() => tab.page.url()).toContain('#code=');
    await tab.page.reload();
    expect(dialogs).toEqual(['beforeunload']);
    await eventually(() => tab.code()).toBe('// mine');
    expect(await tab.text('#notice')).toBe('');
  });

  test('a draft is deleted only after a question', async () => {
    const tab = await visit();
    await tab.write('// mine');
    tab.page.once('dialog', (dialog) => void dialog.dismiss());
    await tab.button('Delete').click();
    expect(await storedCode(tab)).toEqual(['// mine']);
    acceptDialogs(tab);
    await tab.button('Delete').click();
    expect(await storedCode(tab)).toEqual([]);
    expect(await tab.text('#examples')).not.toContain('// mine');
  });
}
