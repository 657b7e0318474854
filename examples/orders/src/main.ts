import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { byHand, withArrayMethods } from './alternatives.js';
import { generateOrders, type Report } from './orders.js';
import { bulkRevenue } from './report.js';
import { timeReports } from './timing.js';

function showCode(heading: string, path: string): void {
  const text = readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');
  // Up to the end of the first function. Helpers for ranges that are not arrays follow it.
  const code = text.slice(text.indexOf('export'), text.indexOf('\n}') + 2);
  console.log(`${heading} (${path})\n\n${code.replace(/^/gm, '  ')}\n`);
}

// src/report.ts again, as tsconfig.runtime.json compiles it: without the plugin.
const unfused: { bulkRevenue: Report } = await import(
  new URL('runtime/report.js', import.meta.url).href
);
assert.notEqual(
  String(bulkRevenue),
  String(unfused.bulkRevenue),
  'The plugin did not run: build with tspc.',
);

showCode('The chain', 'src/report.ts');
showCode('The loop that it became', 'dist/report.js');

const variants: Record<string, Report> = {
  'by hand': byHand,
  fused: bulkRevenue,
  'on the runtime': unfused.bulkRevenue,
  'Array methods': withArrayMethods,
};

const orders = generateOrders(300_000);
const cents = byHand(orders);
for (const [name, report] of Object.entries(variants)) {
  assert.equal(report(orders), cents, `The result ${name} differs from the one by hand.`);
}

const dollars = (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });
console.log(
  `Paid revenue from lines of three or more, in ${orders.length.toLocaleString('en-US')} orders: ${dollars}`,
);
console.log('All four versions agree.\n');

const times = timeReports(Object.values(variants), orders);
for (const [index, name] of Object.keys(variants).entries()) {
  const ms = times[index].toFixed(1).padStart(6);
  const ratio = (times[index] / times[0]).toFixed(2).padStart(6);
  console.log(`  ${name.padEnd(14)} ${ms} ms ${ratio}×`);
}
