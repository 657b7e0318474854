// `--watch` on TypeScript 7. The watch mode of its tsc has no pause in which to fuse, so each change
// starts an incremental build.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { FileWatcher } from 'typescript';
import ts from '../../../hosts/shared/own-compiler.cjs';
import { UsageError } from '../../../options.js';
import type { Config } from '../../config.js';
import { absolute, findUp } from '../../files.js';
import { type Request, requestOf } from '../request.js';
import { isIncremental } from '../stamp.js';
import type { Tsc } from '../tsc-internals.js';
import { compile, type Result } from './compile.js';
import type { Native } from './native.js';
import { isError, printStatus } from './print.js';
import { sourcesOf } from './sources.js';

/** How long to wait for the rest of a burst of changes. */
const SETTLE_MS = 100;

/** The codes of `tsc`'s own status lines. */
const STATUS = { starting: 6031, changed: 6032, done: 6194 } as const;

const ERROR_LINE = /^(\S.*?(\(\d+,\d+\):|:\d+:\d+ -) )?error TS\d+: /gm;

function rootsOf({ configs }: Request): string {
  return configs.flatMap(({ parsed }) => parsed.fileNames).join('\n');
}

function errorCountOf({ text, diagnostics }: Result): number {
  const printed = stripVTControlCharacters(text).match(ERROR_LINE) ?? [];
  return printed.length + diagnostics.filter(isError).length;
}

function outputsOf({ path, parsed }: Config): readonly string[] {
  const ignoreCase = !ts.sys.useCaseSensitiveFileNames;
  if (!path) return [];
  return parsed.fileNames.flatMap((file) => ts.getOutputFileNames(parsed, file, ignoreCase));
}

class Watch {
  private readonly watchers = new Map<string, FileWatcher>();
  private readonly scratch = join(tmpdir(), `rangefuse-${crypto.randomUUID()}`);
  /** That of a project that keeps none on the disk. */
  private buildInfo: string | undefined;
  private timer: NodeJS.Timeout | undefined;
  private fileChanged = false;

  constructor(
    private readonly native: Native,
    private request: Request,
  ) {}

  build(code: number, announcement: string): void {
    const options = { ...this.request.configs.at(-1)?.parsed.options, ...this.request.options };
    const status = { ...options, pretty: this.request.options.pretty };
    printStatus(code, announcement, status);
    this.watchInputs();
    let errors = 1;
    try {
      errors = errorCountOf(this.compile(this.request.isBuild || isIncremental(options)));
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(error.message);
    }
    const count = errors === 1 ? '1 error' : `${errors} errors`;
    printStatus(STATUS.done, `Found ${count}. Watching for file changes.`, status);
  }

  private compile(hasBuildInfo: boolean): Result {
    const once = (...more: string[]): Result => {
      const args = [...this.request.args, '--watch', 'false', ...more];
      return compile(this.native, requestOf(ts as Tsc, args), 'pipe');
    };
    if (hasBuildInfo) return once();
    // It is on the disk only during a build, so that a watcher that is ended leaves nothing behind.
    const path = join(this.scratch, 'watch.tsbuildinfo');
    mkdirSync(this.scratch, { mode: 0o700 });
    try {
      if (this.buildInfo) writeFileSync(path, this.buildInfo);
      return once('--incremental', '--tsBuildInfoFile', path);
    } finally {
      this.buildInfo = ts.sys.readFile(path);
      rmSync(this.scratch, { recursive: true, force: true });
    }
  }

  private watchInputs(): void {
    const { roots, configs } = this.request;
    const outputs = new Set(configs.flatMap(outputsOf));
    for (const path of roots) this.watchFile(path);
    for (const config of configs) {
      const { path, bases, references, parsed } = config;
      const manifest = findUp(path ? dirname(path) : absolute(), 'package.json') ?? [];
      for (const file of [...bases, ...references, ...sourcesOf(config).all].concat(manifest)) {
        if (!outputs.has(file)) this.watchFile(file);
      }
      for (const [folder, depth] of Object.entries(parsed.wildcardDirectories ?? {})) {
        this.watchFolder(folder, depth === ts.WatchDirectoryFlags.Recursive);
      }
    }
  }

  private watchFile(path: string): void {
    if (this.watchers.has(path)) return;
    const onChange = (): void => {
      this.fileChanged = true;
      this.schedule();
    };
    const watcher = ts.sys.watchFile?.(path, onChange, undefined, this.request.watchOptions);
    if (watcher) this.watchers.set(path, watcher);
  }

  private watchFolder(path: string, recursive: boolean): void {
    const key = `${path}/${recursive ? '**' : '*'}`;
    if (this.watchers.has(key)) return;
    const options = {
      excludeDirectories: [`${path}/**/node_modules`],
      ...this.request.watchOptions,
    };
    const watcher = ts.sys.watchDirectory?.(path, () => this.schedule(), recursive, options);
    if (watcher) this.watchers.set(key, watcher);
  }

  private schedule(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.update(), SETTLE_MS);
  }

  /** A change in a folder matters only if it adds a source or takes one away. */
  private update(): void {
    const before = rootsOf(this.request);
    this.request = requestOf(ts as Tsc, this.request.args);
    if (!this.fileChanged && rootsOf(this.request) === before) return;
    this.fileChanged = false;
    this.build(STATUS.changed, 'File change detected. Starting incremental compilation...');
  }
}

/** Returns after the first build, or at once if tsc refuses the command line. */
export function watch(native: Native, request: Request): number {
  const { status, text } = native.tsc([...request.args, '--help'], 'pipe');
  if (status !== 0) {
    ts.sys.write(text);
    return status;
  }
  new Watch(native, request).build(STATUS.starting, 'Starting compilation in watch mode...');
  return 0;
}
