// Projects outside the checkout, which have the packages as a user would.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import { type Result, run, succeed, watch } from './process.js';

export type Files = Record<string, string | Uint8Array>;

export const CHECKOUT = join(import.meta.dirname, '../../..');

export class Project {
  readonly env: Record<string, string> = {};

  constructor(
    readonly path: string,
    /** The folder that holds `node_modules`. */
    readonly home: string = path,
  ) {}

  write(files: Files): this {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(this.path, name)), { recursive: true });
      fs.writeFileSync(join(this.path, name), content);
    }
    return this;
  }

  read(name: string): string {
    return fs.readFileSync(join(this.path, name), 'utf8');
  }

  remove(name: string): void {
    fs.rmSync(join(this.path, name), { recursive: true, force: true });
  }

  /** The text of each file in `folder` whose name matches. */
  contents(folder: string, pattern = /./): Record<string, string> {
    const root = join(this.path, folder);
    if (!fs.existsSync(root)) return {};
    const names = fs
      .readdirSync(root, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile() && pattern.test(entry.name))
      .map((entry) => relative(root, join(entry.parentPath, entry.name)));
    return Object.fromEntries(names.sort().map((name) => [name, this.read(join(folder, name))]));
  }

  /** A new project that shares this one's packages. Its path has a space and a non-ASCII letter. */
  create(files: Files): Project {
    return new Project(fs.mkdtempSync(join(this.home, 'prøject ')), this.home).write(files);
  }

  /** Runs `node`, the installed one as `node22` or `node24`, or a command that a package installed. */
  run(command: string, ...args: string[]): Promise<Result> {
    return run(this, this.locate(command), ...args);
  }

  succeed(command: string, ...args: string[]): Promise<string> {
    return succeed(this, this.locate(command), ...args);
  }

  watch(command: string, ...args: string[]): () => Promise<string> {
    return watch(this, this.locate(command), ...args);
  }

  private locate(command: string): string {
    if (/^node\d+$/.test(command)) return join(this.home, 'node_modules/node/bin/node');
    return command === 'node' ? process.execPath : join(this.home, 'node_modules/.bin', command);
  }
}

/** An empty folder that lasts for the tests of the calling file or suite. */
export function temporaryProject(): Project {
  const path = join(fs.realpathSync(tmpdir()), `rangefuse-${crypto.randomUUID()}`);
  beforeAll(() => fs.mkdirSync(path));
  afterAll(() => fs.rmSync(path, { recursive: true, force: true }));
  return new Project(path);
}

export async function npmInstall(project: Project, ...specs: string[]): Promise<void> {
  if (!fs.existsSync(join(project.path, 'package.json'))) project.write({ 'package.json': '{}' });
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'];
  await succeed(project, 'npm', 'install', ...flags, ...specs);
}

/** Packs the two packages, as they were last built, into the project's folder. */
export async function pack(project: Project): Promise<string[]> {
  const folders = ['runtime', 'transformer'].map((name) => join(CHECKOUT, 'packages', name));
  const names = await succeed(project, 'npm', 'pack', '--loglevel=error', ...folders);
  return names
    .trim()
    .split('\n')
    .map((name) => join(project.path, name));
}

/** A folder in which the packed tarballs and `specs` are installed before the tests run. */
export function installed(...specs: string[]): Project {
  const project = temporaryProject();
  beforeAll(async () => npmInstall(project, ...(await pack(project)), ...specs));
  return project;
}
