// The manual has every export, and its links and its table of capabilities are true.

import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import * as runtime from '@rangefuse/runtime';
import * as asyncRuntime from '@rangefuse/runtime/async';
import { expect, test } from 'vitest';
import { omitted, viewsOfRanges } from '../packages/runtime/src/testing/exports.js';
import { exportsOf, inCheckout, PAGES, textOf } from './support/manual.js';

const [sync, async] = [exportsOf('@rangefuse/runtime'), exportsOf('@rangefuse/runtime/async')];

test('every export is found', () => {
  expect(sync.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(runtime)));
  expect(async.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(asyncRuntime)));
});

test.each(sync)(
  '$name has a doc comment, an example and a row in the reference',
  ({ name, text, code }) => {
    expect(text).not.toBe('');
    expect(code).toMatch(name in runtime ? '// => ' : name);
    const pages = ['reference', 'algorithms', 'views'].map((page) => textOf(`docs/${page}.md`));
    expect(pages.join('\n')).toMatch(new RegExp(`^\\|[^|]*\`${name}[(<\`]`, 'm'));
    if (name in runtime) expect(pages[0]).toContain(`[${name}](`);
  },
);

test.each(async)('async $name has a doc comment, an example and a row', ({ name, text, code }) => {
  expect(text).not.toBe('');
  expect(code).toMatch(name in asyncRuntime ? '// => ' : name);
  expect(textOf('docs/async.md')).toMatch(new RegExp(`^\\|[^|]*\`${name}\``, 'm'));
});

const proseOf = (page: string): string => textOf(page).replace(/^```.*?^```/gms, '');

function anchorsOf(page: string): string[] {
  const text = proseOf(page);
  const slug = (heading: string): string =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  return [
    ...Array.from(text.matchAll(/^#+ (.*)$/gm), ([, heading]) => slug(heading)),
    ...Array.from(text.matchAll(/<a id="(.*?)">/g), ([, id]) => id),
  ];
}

test.each(PAGES)('%s has no dead link, and no anchor twice', (page) => {
  const links = Array.from(
    proseOf(page)
      .replace(/`[^`\n]*`/g, 'code')
      .matchAll(/\]\((?!https?:)(.*?)\)/g),
    ([, link]) => link,
  );
  const dead = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const target = file ? posix.join(posix.dirname(page), file) : page;
    return !existsSync(inCheckout(target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(dead).toEqual([]);
  expect(anchorsOf(page)).toEqual([...new Set(anchorsOf(page))]);
});

test('the table of capabilities is what the views say', () => {
  const page = textOf('docs/views.md');
  const legend = [...page.matchAll(/^\| ([A-Z]) +\| `(\w+)` +\|/gm)];
  const rows = [...page.matchAll(/^\| `(.*\bxs\b.*)` +\| (.*)\|$/gm)];
  const f = (x: unknown): unknown => x;
  const inputs = [[[1, 2]], runtime.filter([[1, 2]], f), new Set([[1, 2]])];
  expect(
    omitted(
      viewsOfRanges,
      rows.map(([, call]) => call),
    ),
  ).toEqual([]);
  for (const [, call, shown] of rows) {
    const make = new Function(...Object.keys(runtime), 'xs', 'f', `return ${call}`);
    const cells = inputs.map((xs) => {
      const { traits } = make(...Object.values(runtime), xs, f);
      return legend.flatMap(([, letter, trait]) => (traits[trait] ? [letter] : [])).join(' ');
    });
    expect(cells, call).toEqual(shown.split('|').map((cell) => cell.trim()));
  }
});
