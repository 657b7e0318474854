// Tells whether an import can lead to the runtime at all. To follow it exactly takes TypeScript,
// which a build that has only a `sum` of its own, or a `pipe` of another library, should not load.
import { dirname } from 'node:path';
import { mayImportRuntime, type Options } from '../options.js';
import type { Request } from './exports.js';
import { isInstalledRuntime } from './installed-runtime.js';
import { Outline } from './outline.js';
import { suspectImports } from './suspects.js';

export interface ScoutHost {
  /** The file that a request plainly names, if the host's resolver need not be asked. */
  guess(request: Request): string | undefined;
  read(file: string): string | undefined;
  /** Whether it is in an installed package that does not depend on the runtime. */
  isUnrelated(file: string): boolean;
}

export interface Scouted {
  mayReachRuntime: boolean;
  /** If it cannot: the files that decided so. */
  files: readonly string[];
}

/** It yields what the host must resolve, and is given the file, if there is one. */
type Scouting<T> = Generator<Request, T, string | undefined>;

const MAY_REACH: Scouted = { mayReachRuntime: true, files: [] };

function keyOf(file: string, name = '*'): string {
  return `${file}\0${name}`;
}

/**
 * It remembers what it has read, so each build needs a new one. An answer that is out of date can
 * only leave a chain to the runtime.
 */
export class Scout {
  private readonly outlines = new Map<string, Outline | undefined>();
  private readonly resolved = new Map<string, string | undefined>();
  private readonly answers = new Map<string, Scouted>();

  constructor(
    private readonly options: Options,
    private readonly host: ScoutHost,
  ) {}

  *explore(text: string, importer: string): Scouting<Scouted> {
    if (mayImportRuntime(text, this.options)) return MAY_REACH;
    const files = new Set<string>();
    for (const { specifier, path } of suspectImports(text, this.options)) {
      const file = yield* this.resolve({ specifier, importer });
      if (!file) continue;
      const key = keyOf(file, path[0]);
      const answer = this.answers.get(key) ?? (yield* this.search(file, path[0]));
      this.answers.set(key, answer);
      if (answer.mayReachRuntime) return answer;
      for (const decisive of answer.files) files.add(decisive);
    }
    return { mayReachRuntime: false, files: [...files] };
  }

  /** Visits every export from which the given one may come. */
  private *search(start: string, exported: string | undefined): Scouting<Scouted> {
    const files = new Set([start]);
    const queue = new Map([[keyOf(start, exported), { file: start, name: exported }]]);
    for (const { file, name } of queue.values()) {
      if (isInstalledRuntime(file)) return MAY_REACH;
      const outline = this.outlineOf(file);
      if (!outline?.mayExport(name)) continue;
      if (outline.namesRuntime()) return MAY_REACH;
      const leads = outline.leadsOf(name);
      if (leads) files.add(file);
      for (const lead of leads ?? []) {
        if (this.options.modules?.includes(lead.specifier)) return MAY_REACH;
        const next = yield* this.resolve({ specifier: lead.specifier, importer: file });
        if (next) queue.set(keyOf(next, lead.name), { file: next, name: lead.name });
      }
    }
    return { mayReachRuntime: false, files: [...files].filter((file) => this.outlineOf(file)) };
  }

  private *resolve(request: Request): Scouting<string | undefined> {
    const key = keyOf(dirname(request.importer), request.specifier);
    if (!this.resolved.has(key))
      this.resolved.set(key, this.host.guess(request) ?? (yield request));
    return this.resolved.get(key);
  }

  private outlineOf(file: string): Outline | undefined {
    if (!this.outlines.has(file)) {
      const text = this.host.read(file);
      this.outlines.set(
        file,
        text === undefined ? undefined : new Outline(text, !this.host.isUnrelated(file)),
      );
    }
    return this.outlines.get(file);
  }
}
