import { expect, test } from 'vitest';
import type { Site } from '../../support/playground-site.js';
import { CHAIN, IMPORTS, type Tab } from '../../support/playground-tab.js';

const PHONE = { viewport: { width: 320, height: 568 }, hasTouch: true };

/** Runs in the page. The text whose contrast is below the 4.5:1 that WCAG asks for. */
function faintText(): string[] {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d') as OffscreenCanvasRenderingContext2D;
  const paint = (colour: string, opacity: number): number => {
    canvas.fillStyle = colour;
    canvas.globalAlpha = opacity;
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((byte) => byte / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const contrast = (element: Element): number => {
    const styles: CSSStyleDeclaration[] = [];
    for (let at: Element | null = element; at; at = at.parentElement) {
      styles.unshift(getComputedStyle(at));
    }
    let opacity = 1;
    let back = 0;
    for (const style of styles) {
      opacity *= Number(style.opacity);
      back = paint(style.backgroundColor, opacity);
    }
    const front = paint(getComputedStyle(element).color, opacity);
    return (Math.max(front, back) + 0.05) / (Math.min(front, back) + 0.05);
  };
  return [...document.querySelectorAll('body *')]
    .filter((element) => element.checkVisibility({ visibilityProperty: true }))
    .filter((element) => [...element.childNodes].some((n) => n instanceof Text && n.data.trim()))
    .filter((element) => contrast(element) < 4.5)
    .map((element) => `${element.textContent}: ${contrast(element).toFixed(1)}`);
}

/** Runs in the page. The controls that are too small for a finger, or cut off at the side. */
function awkwardControls(): string[] {
  return [...document.querySelectorAll('button, select, input')]
    .filter((control) => control.checkVisibility())
    .filter((control) => {
      const { width, height, right } = control.getBoundingClientRect();
      return width < 44 || height < 44 || right > innerWidth;
    })
    .map((control) => control.outerHTML.slice(0, 80));
}

function isInSight({ page }: Tab, selector: string): Promise<boolean> {
  return page.locator(selector).evaluate((element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= 0 && bottom <= innerHeight;
  });
}

export function layout(site: Site): void {
  test('on a phone, Run brings the verdict and the times into sight', async () => {
    const phone = await site.visitor(PHONE);
    await phone.page.goto(`${site.url}#example=best-ten`);
    await phone.compiled();
    await phone.run();
    expect(await isInSight(phone, '#chart')).toBe(true);
    expect(await isInSight(phone, '#verdict')).toBe(true);
  });

  test.each([
    ['the page does not scroll sideways', 'document.documentElement.scrollWidth', 320],
    ['every control fits a finger', awkwardControls, []],
  ])('at 320 px %s', async (_, measure, expected) => {
    const phone = await site.visitor(PHONE);
    await phone.page.goto(site.url);
    await phone.compiled();
    expect(await phone.page.evaluate(measure)).toEqual(expected);
    await phone.run(`${IMPORTS}export default (list) => sum(map(list, (x) => x));`);
    expect(await phone.page.evaluate(measure)).toEqual(expected);
    await phone.enter(`${IMPORTS}take(${'long'.repeat(30)});`);
    expect(await phone.page.evaluate(measure)).toEqual(expected);
  });

  test.each(['light', 'dark'] as const)('stale results are legible in %s mode', async (scheme) => {
    const { tab } = site;
    await tab.page.emulateMedia({ colorScheme: scheme });
    await tab.run(`${IMPORTS}${CHAIN}\nconsole.log(1); export const wrong = () => 1;`);
    await tab.append('=');
    await tab.compiled();
    expect(await tab.page.locator('[data-state=stale]').count()).toBe(2);
    expect(await tab.page.evaluate(faintText)).toEqual([]);
  });

  test('the page follows the colour scheme', async () => {
    const { page } = site.tab;
    const red = async (colorScheme: 'light' | 'dark'): Promise<number> => {
      await page.emulateMedia({ colorScheme });
      const colour = await page.evaluate(
        () => getComputedStyle(document.documentElement).backgroundColor,
      );
      return Number(/\d+/.exec(colour)?.[0]);
    };
    expect(await red('light')).toBeGreaterThan(200);
    expect(await red('dark')).toBeLessThan(50);
  });
}
