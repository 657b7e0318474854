import { expect, test } from 'vitest';
import { readExamples } from '../../../../playground/scripts/build.mjs';
import type { Site } from '../../support/playground-site.js';

const menu = await readExamples();

export function examples(site: Site): void {
  test.each(menu)('$id has the status that it claims', async ({ id, statuses }) => {
    const { tab } = site;
    await tab.chooseExample(id);
    for (const mode of ['speed', 'size']) {
      await tab.page.getByRole('radio', { name: mode }).check();
      await tab.compiled();
      expect(await tab.texts('#chains .badge')).toEqual(statuses);
      expect(await tab.texts('#chains .advice')).toEqual(
        statuses.filter((status) => status !== 'fused').map(() => expect.stringMatching(/\w\.$/)),
      );
    }
  });

  test('the async example runs on the async runtime', async () => {
    const { tab } = site;
    await tab.chooseExample('async-pages');
    await tab.run();
    expect(await tab.text('#verdict')).toContain('agree on the return value and 2 printed lines');
    expect((await tab.text('#result')).match(/id: \d/g)).toEqual(['id: 1', 'id: 3', 'id: 4']);
  });

  const timed = menu.filter(({ id }) => id !== 'async-pages');
  test.each(timed)('$id runs, and its rivals give its result', async ({ id, code }) => {
    const { tab } = site;
    await tab.chooseExample(id);
    await tab.run();
    expect(await tab.text('#verdict')).toBe('Fused and unfused agree on the return value.');
    expect(await tab.texts('#chart .label')).toEqual([
      'Fused',
      'Unfused',
      ...(code.includes('arrayMethods') ? ['Array methods'] : []),
      ...(code.includes('handWrittenLoop') ? ['Hand-written loop'] : []),
    ]);
    for (const time of await tab.texts('#chart .time')) {
      expect(time).toMatch(/^[1-9][\d.,]* [mµn]s$/);
    }
  });
}
