import { expect } from 'vitest';
import type { launchChromium } from '../../../playground/scripts/chromium.mjs';

export type Browser = Awaited<ReturnType<typeof launchChromium>>;
export type Page = Awaited<ReturnType<Browser['newPage']>>;

export const PATIENCE = 60_000;
export const IMPORTS = "import { filter, iota, map, pipe, sum } from '@rangefuse/runtime';\n";
export const CHAIN =
  'export default () => pipe([1, 2, 3], filter((n) => n > 1), map((x) => x * 111), sum());';

export function eventually<T>(read: () => T): ReturnType<typeof expect.poll<T>> {
  return expect.poll(read, { timeout: PATIENCE });
}

/** A browser tab with the playground in it, and what a user does there. */
export class Tab {
  constructor(readonly page: Page) {}

  async text(selector: string): Promise<string> {
    return (await this.texts(selector)).join('');
  }

  texts(selector: string): Promise<string[]> {
    return this.page.locator(selector).allTextContents();
  }

  /** The lines of an editor that are in sight. */
  async code(pane: '#source' | '#loop' = '#source'): Promise<string> {
    return (await this.texts(`${pane} .cm-line`)).join('\n');
  }

  button(name: string): ReturnType<Page['locator']> {
    return this.page.getByRole('button', { name, exact: true });
  }

  compiled(): Promise<void> {
    return this.page.locator('#output[aria-busy=false]').waitFor();
  }

  /** Replaces the code, and does not wait for the compiler. */
  async write(source: string): Promise<void> {
    await this.page.locator('#source .cm-content').focus();
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('Delete');
    await this.page.keyboard.insertText(source);
  }

  async append(text: string): Promise<void> {
    await this.page.locator('#source .cm-content').focus();
    await this.page.keyboard.press('ControlOrMeta+End');
    await this.page.keyboard.type(text);
  }

  async enter(source: string): Promise<void> {
    await this.write(source);
    await this.compiled();
  }

  async chooseExample(id: string): Promise<void> {
    await this.page.locator('#examples').selectOption(id);
  }

  /** Opens the entry of the menu whose title contains `title`. */
  async choose(title: string): Promise<void> {
    await eventually(() => this.text('#examples option')).toContain(title);
    const value = await this.page.locator('option', { hasText: title }).getAttribute('value');
    await this.page.locator('#examples').selectOption(value);
  }

  finished(): Promise<void> {
    return this.button('Stop').waitFor({ state: 'hidden' });
  }

  /** Runs `source`, or else the code that is there, to the end. */
  async run(source?: string): Promise<void> {
    if (source !== undefined) await this.enter(source);
    await this.button('Run').click();
    await this.finished();
  }

  /** Whether the verdict is shown as a success. */
  isGreen(): Promise<boolean> {
    return this.page.locator('#verdict.good').isVisible();
  }
}
