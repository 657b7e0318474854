// Writes docs/playground.png: the first example, after a run. Its times are real, so keep the
// machine idle.
import { join } from 'node:path';
import { build } from './build.mjs';
import { launchChromium } from './chromium.mjs';
import { serve } from './serve.mjs';

const path = join(import.meta.dirname, '../../docs/playground.png');
const folder = await build();
const browser = await launchChromium();
const server = await serve(folder);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 780 } });
  await page.goto(server.url);
  await page.getByRole('button', { name: 'Run' }).click();
  await page.locator('#chart li').first().waitFor();
  await page.locator('#source').getByText('quantity').nth(1).click();
  await page.locator('#loop .traced').first().waitFor();
  await page.screenshot({ path, animations: 'disabled' });
  console.log(`Wrote ${path}`);
} finally {
  await browser.close();
  server.close();
}
