import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Starts the Chromium that is on the PATH or in CHROMIUM, headless. */
export function launchChromium() {
  const { CHROMIUM, PATH = '' } = process.env;
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const executablePath = (CHROMIUM ? [CHROMIUM] : onPath).find(existsSync);
  if (!executablePath) {
    throw new Error('Chromium was not found. Put it on the PATH, or its path in CHROMIUM.');
  }
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
