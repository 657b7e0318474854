import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { build } from '../../../playground/scripts/build.mjs';
import { launchChromium } from '../../../playground/scripts/chromium.mjs';
import { serve } from '../../../playground/scripts/serve.mjs';
import { type Browser, PATIENCE, Tab } from './playground-tab.js';

type ContextOptions = Parameters<Browser['newContext']>[0];

/** The playground, built and served, with a browser to visit it. */
export class Site {
  readonly requests: string[] = [];
  readonly pageErrors: Error[] = [];
  /** For the tests that need no browser profile of their own: the compiler is slow to load. */
  tab!: Tab;
  private folder?: string;
  private server!: Awaited<ReturnType<typeof serve>>;
  private browser!: Browser;

  get url(): string {
    return this.server.url;
  }

  async start(): Promise<void> {
    this.folder = await mkdtemp(join(tmpdir(), 'rangefuse-playground-'));
    this.server = await serve(await build(this.folder));
    this.browser = await launchChromium();
    // Tall, because an editor draws only the lines that are in sight.
    this.tab = await this.newProfile({ viewport: { width: 1280, height: 6000 } });
    await this.tab.page.goto(this.url);
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    this.server?.close();
    if (this.folder) await rm(this.folder, { recursive: true, force: true });
  }

  /** A blank tab with empty storage, which lasts for one test. */
  async visitor(options?: ContextOptions): Promise<Tab> {
    const tab = await this.newProfile(options);
    onTestFinished(() => tab.page.context().close());
    return tab;
  }

  linkTo(source: string): string {
    return `${this.url}#code=${deflateSync(source).toString('base64url')}`;
  }

  private async newProfile(options?: ContextOptions): Promise<Tab> {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await this.browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(PATIENCE);
    context.on('request', (request) => this.requests.push(request.url()));
    context.on('weberror', (error) => this.pageErrors.push(error.error()));
    return new Tab(await context.newPage());
  }
}
