// `rangefuse build --watch` on TypeScript 7, whose API has no watch mode. Each change builds anew.
import type { FileWatcher } from 'typescript';
import ts from '../../hosts/own-compiler.cjs';
import { type Options, UsageError } from '../../options.js';
import { type Config, readConfigs } from '../config.js';
import { buildNative } from './native.js';
import type { Native } from './native-api.js';
import { isPretty, type Tsc } from './tsc-internals.js';

/** How long to wait for the rest of a burst of changes. */
const SETTLE_MS = 100;

/** The codes of `tsc`'s own status lines, by which its reporter clears the screen and spaces them. */
const STATUS = { starting: 6031, changed: 6032, done: 6194 } as const;

function rootsOf(configs: readonly Config[]): string {
  return configs.flatMap(({ parsed }) => parsed.fileNames).join('\n');
}

class Watch {
  private readonly watchers = new Map<string, FileWatcher>();
  private readonly outputs = new Set<string>();
  private configs: Config[];
  private timer: NodeJS.Timeout | undefined;
  private fileChanged = false;

  constructor(
    private readonly native: Native,
    private readonly configPath: string,
    private readonly flags: Required<Options>,
  ) {
    this.configs = readConfigs(configPath);
  }

  start(): void {
    this.status(STATUS.starting, 'Starting compilation in watch mode...');
    this.build();
  }

  private build(): void {
    for (const { path, bases, references, parsed } of this.configs) {
      this.watchFiles([path, ...bases, ...references]);
      for (const [folder, depth] of Object.entries(parsed.wildcardDirectories ?? {})) {
        this.watchFolder(folder, depth === ts.WatchDirectoryFlags.Recursive);
      }
    }
    let errors = 1;
    try {
      if (this.configs.length === 0)
        throw new UsageError(`rangefuse: cannot read ${this.configPath}`);
      errors = buildNative(this.native, this.configs, this.flags, {
        sources: (paths) => this.watchFiles(paths),
        output: (path) => this.outputs.add(path),
      }).errorCount;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(error.message);
    }
    const count = errors === 1 ? '1 error' : `${errors} errors`;
    this.status(STATUS.done, `Found ${count}. Watching for file changes.`);
  }

  private watchFiles(paths: readonly string[]): void {
    for (const path of paths) {
      if (this.watchers.has(path) || path.includes('/node_modules/')) continue;
      const watcher = ts.sys.watchFile?.(path, () => {
        if (this.outputs.has(path)) return;
        this.fileChanged = true;
        this.schedule();
      });
      if (watcher) this.watchers.set(path, watcher);
    }
  }

  private watchFolder(path: string, recursive: boolean): void {
    const key = `${path}/${recursive ? '**' : '*'}`;
    if (this.watchers.has(key)) return;
    const options = { excludeDirectories: [`${path}/**/node_modules`] };
    const watcher = ts.sys.watchDirectory?.(path, () => this.schedule(), recursive, options);
    if (watcher) this.watchers.set(key, watcher);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.update(), SETTLE_MS);
  }

  /** A change in a folder matters only if it adds a source or takes one away. */
  private update(): void {
    const before = rootsOf(this.configs);
    this.configs = readConfigs(this.configPath);
    if (!this.fileChanged && rootsOf(this.configs) === before) return;
    this.fileChanged = false;
    this.status(STATUS.changed, 'File change detected. Starting compilation...');
    this.build();
  }

  private status(code: number, messageText: string): void {
    const options = this.configs[0]?.parsed.options ?? {};
    const report = (ts as Tsc).createWatchStatusReporter(ts.sys, isPretty(options));
    const place = { file: undefined, start: undefined, length: undefined };
    const category = ts.DiagnosticCategory.Message;
    report({ ...place, category, code, messageText }, ts.sys.newLine, options);
  }
}

/** Returns after the first build. The watchers keep the process alive. */
export function watchNative(native: Native, configPath: string, flags: Required<Options>): number {
  new Watch(native, configPath, flags).start();
  return 0;
}
