import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, IMPORTS } from '../../support/playground-tab.js';

/** Throws if it is ever called on changed data, so no test has to judge a time. */
const GUARDED = `${IMPORTS}export const input = [{ n: 1 }, { n: 2 }];
  const settings = { scale: 1 };
  let calls = 0;
  export default function total(items) {
    const result = sum(map(items, (item) => item.n * settings.scale));
    if (result !== 3) throw new Error('corrupted');
    return result;
  }
  export const honest = (items) => total(items);\n`;

export function racing(site: Site): void {
  const labels = () => site.tab.texts('#chart .label');
  const timed = () => site.tab.texts('#chart li:has(.time) .label');

  test('a wrong rival is flagged', async () => {
    await site.tab.run(`${IMPORTS}${CHAIN}\nexport const wrong = () => 554;`);
    expect(await timed()).toEqual(['Fused', 'Unfused', 'Wronggives another result']);
  });

  test('rivals are judged by the elements of a view inside the result', async () => {
    await site.tab.run(`${IMPORTS}export const input = [1, 2];
      export default (list) => ({ doubled: map(list, (x) => x * 2) });
      export const right = (list) => ({ doubled: list.map((x) => x * 2) });
      export const wrong = (list) => ({ doubled: map(list, (x) => x * 3) });`);
    expect(await timed()).toEqual(['Fused', 'Unfused', 'Right', 'Wronggives another result']);
  });

  test('a view inside the result is read in every timed call', async () => {
    await site.tab.run(`${IMPORTS}let unread = false;
      export default () => {
        if (unread) throw new Error('the last view was not read');
        unread = true;
        return { view: map([1], () => (unread = false)) };
      };`);
    expect(await timed()).toEqual(['Fused', 'Unfused']);
  });

  test.each([
    ['pops it', 'items.pop();'],
    ['changes an element', 'items[0].n++;'],
    ['reorders it', 'items.sort((a, b) => b.n - a.n);'],
    ['reaches it by name', 'input.length = 0;'],
    ['changes it only later', 'if (++calls === 50) items.pop();'],
  ])('a rival that %s is flagged, and the input of the others stays', async (_, change) => {
    await site.tab.run(`${GUARDED}export function rival(items) { ${change} return 3; }`);
    expect(await timed()).toEqual(['Fused', 'Unfused', 'Honest']);
    expect(await labels()).toContain('Rivalchanges input');
  });

  test('a getter that makes a new object is not taken for a change to input', async () => {
    await site.tab.run(`export const input = { get list() { return [1]; } };
      export default ({ list }) => list.length;`);
    expect(await timed()).toEqual(['Fused', 'Unfused']);
  });

  test('a rival that changes another variable affects no other lane', async () => {
    await site.tab.run(`${GUARDED}export function rival() { settings.scale = 2; return 3; }`);
    expect(await timed()).toEqual(['Fused', 'Unfused', 'Honest', 'Rival']);
  });

  test('a rival that throws or is async is flagged, and the others are timed', async () => {
    await site.tab.run(`${IMPORTS}${CHAIN}
      export const broken = () => null.x;
      export const later = async () => 555;`);
    expect(await timed()).toEqual(['Fused', 'Unfused']);
    expect((await labels()).slice(2)).toEqual([
      'Brokenthrows TypeError on line 3',
      'Lateris async',
    ]);
  });

  test.each([
    ['changes input', 'export const input = [2, 1]; export default (list) => list.sort();'],
    ['gives a new result on each call', 'let n = 0; export default () => n++;'],
  ])('a default function that %s is not timed', async (fault, source) => {
    await site.tab.run(source);
    expect(await labels()).toEqual([]);
    expect(await site.tab.text('#race')).toBe(`Not timed: the default function ${fault}.`);
  });
}
