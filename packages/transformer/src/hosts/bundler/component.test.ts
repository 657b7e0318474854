import { expect, test } from 'vitest';
import { scriptsOf } from './component.js';

test('with no parser installed, keeps each script at its place, and nothing else', () => {
  const component = [
    '<!-- <script>old</script> -->',
    '<script src="./other.js" /><script>a</script>',
    '<svelte:head><script>tracker</script></svelte:head>',
    '<script type="application/ld+json">{}</script>',
    '<script setup generic="T extends Set<string>" lang="ts">',
    '  b',
    '</script><p>text</p>',
  ].join('\r\n');
  const { text, parseAs } = scriptsOf({ text: component, path: '/App.vue' });
  expect(parseAs).toBe('/App.vue.ts');
  expect(text.replace(/\s/g, '')).toBe(';a;b');
  expect(text.split('\r\n')[1].indexOf('a')).toBe(35);
  expect(text.split('\r\n')[5]).toBe('  b');
});
