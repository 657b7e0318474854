// What is done for one project before and after the `tsc` of TypeScript 7 has run.
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import type { Diagnostic } from 'typescript';
import { hashOf } from '../../../hosts/shared/hash.js';
import ts from '../../../hosts/shared/own-compiler.cjs';
import { problemsOf } from '../../../hosts/shared/problems.js';
import { type Transformed, transformText } from '../../../hosts/text/transform.js';
import { DIAGNOSTIC_CODES } from '../../../hosts/tsc/program.js';
import { mayImportRuntime, type Settings } from '../../../options.js';
import type { Meanings } from '../../../recognise/imports.js';
import { type Config, optionsOf } from '../../config.js';
import { DiskBarrels } from '../../disk-barrels.js';
import type { Request } from '../request.js';
import { buildInfoOf, keyOf, Stamp } from '../stamp.js';
import { throughFusion } from './compose-maps.js';
import type { Native } from './native.js';
import { isError, messageOf } from './print.js';
import { sourcesOf } from './sources.js';

/** A source that may hold a chain. */
interface Candidate {
  text: string;
  meanings: Meanings;
}

const CANNOT_WRITE = 5033;

function stateOf(path: string): string {
  try {
    const { mtimeNs, size } = statSync(path, { bigint: true });
    return `${mtimeNs} ${size}`;
  } catch {
    return 'missing';
  }
}

function contentOf(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

function diagnosticsOf(path: string, text: string, result: Transformed, strict: boolean) {
  const problems = problemsOf(result, strict);
  if (problems.length === 0) return [];
  const file = ts.createSourceFile(path, '', ts.ScriptTarget.ESNext);
  // Only the text is needed to print a place, and it may be too deep to parse.
  file.text = text;
  return problems.map(({ severity, message, line, column }): Diagnostic => {
    const start = file.getLineStarts()[line - 1] + column - 1;
    const category = ts.DiagnosticCategory[severity === 'error' ? 'Error' : 'Warning'];
    const length = text.slice(start).search(/[\r\n]|$/);
    return { ...messageOf(category, DIAGNOSTIC_CODES.chain, message), file, start, length };
  });
}

export class Project {
  private readonly options: Settings;
  private readonly scripts: ReadonlyMap<string, string>;
  private readonly stamp: Stamp | undefined;
  private isResumed = false;
  /** The state of each script before tsc ran. */
  private readonly states = new Map<string, string>();
  private candidates = new Map<string, Candidate>();

  constructor(
    readonly config: Config,
    private readonly request: Request,
    private readonly native: Native,
  ) {
    const project = config.parsed.options;
    this.options = optionsOf(project, native.flags);
    this.scripts = sourcesOf(config).scripts;
    const buildInfo = buildInfoOf(ts, project, request.isBuild);
    this.stamp = buildInfo ? new Stamp(buildInfo, keyOf(project, this.options)) : undefined;
  }

  /** Whether `strict` and `noEmitOnError` forbid writing it. */
  isWithheld(): boolean {
    if (!this.options.strict || !this.config.parsed.options.noEmitOnError) return false;
    this.read();
    return this.fuse(new Set(), true).diagnostics.some(isError);
  }

  beforeTsc(): void {
    for (const script of this.scripts.values()) this.states.set(script, stateOf(script));
    const buildInfo = this.stamp && contentOf(this.stamp.path);
    if (buildInfo === undefined) return;
    this.isResumed = this.stamp?.resume(buildInfo) ?? false;
    if (!this.isResumed) this.startAnew();
  }

  /** It is stale if tsc has passed over a source whose imports mean something else. */
  afterTsc(): 'stale' | 'current' {
    this.read();
    const imports = this.imports();
    const written = this.written();
    const isStale = (source: string): boolean =>
      !written.has(source) && this.stamp?.imports.get(source) !== imports.get(source);
    if (!this.isResumed || ![...this.scripts.keys()].some(isStale)) return 'current';
    this.startAnew();
    return 'stale';
  }

  /** Fuses what tsc has written, and gives our diagnostics. */
  finish(tscFailed: boolean): Diagnostic[] {
    const written = this.written();
    const { changed, diagnostics } = this.fuse(written, tscFailed);
    const texts = new Map([...changed].map(([source, { code }]) => [source, code]));
    const outputs = texts.size > 0 ? this.native.emit(this.config, this.request, texts) : [];
    let path = '';
    try {
      for (const output of outputs) {
        const source = changed.get(output.source);
        path = output.path;
        const text = source && throughFusion(path, output.text, source);
        if (text !== undefined && text !== contentOf(path)) writeFileSync(path, text);
      }
      for (const [source, script] of this.scripts) {
        if (changed.has(source)) this.stamp?.keep(script);
        else if (written.has(source)) this.stamp?.forget(script);
      }
      // The stamp goes last, so that it never vouches for output that is not there.
      path = this.stamp?.path ?? '';
      this.writeStamp();
    } catch (error) {
      if (!(error instanceof Error && 'syscall' in error)) throw error;
      const message = `Could not write file '${path}': ${error.message}.`;
      diagnostics.push(messageOf(ts.DiagnosticCategory.Error, CANNOT_WRITE, message));
    }
    return diagnostics;
  }

  /** Without build info, tsc writes everything. */
  private startAnew(): void {
    this.isResumed = false;
    if (this.stamp) rmSync(this.stamp.path, { force: true });
  }

  private read(): void {
    const barrels = new DiskBarrels(this.config.parsed.options, this.options.modules);
    this.candidates = new Map();
    for (const source of this.scripts.keys()) {
      const text = ts.sys.readFile(source) ?? '';
      const meanings = barrels.meaningsOf(text, source);
      if (mayImportRuntime(text, { meanings })) this.candidates.set(source, { text, meanings });
    }
  }

  private imports(): Map<string, string> {
    const throughBarrels = [...this.candidates].filter(
      ([, { meanings }]) => Object.keys(meanings).length > 0,
    );
    return new Map(throughBarrels.map(([source, { meanings }]) => [source, hashOf(meanings)]));
  }

  /** The sources whose JavaScript tsc has written. */
  private written(): Set<string> {
    const isNew = (source: string, script: string): boolean =>
      script !== source && ![this.states.get(script), 'missing'].includes(stateOf(script));
    return new Set([...this.scripts].filter((pair) => isNew(...pair)).map(([source]) => source));
  }

  /** `strict` looks at every source, and only those that are `wanted` count as changed. */
  private fuse(wanted: ReadonlySet<string>, skipsUnparsed: boolean) {
    const { options } = this;
    const changed = new Map<string, Transformed>();
    const diagnostics: Diagnostic[] = [];
    for (const [source, { text, meanings }] of this.candidates) {
      if (!options.strict && !wanted.has(source)) continue;
      const result = transformText(text, source, { ...options, meanings });
      // A syntax error is the compiler's to report.
      if (result.syntaxError && skipsUnparsed) continue;
      diagnostics.push(...diagnosticsOf(source, text, result, options.strict));
      if (wanted.has(source) && result.code !== text) changed.set(source, result);
    }
    return { changed, diagnostics };
  }

  private writeStamp(): void {
    const { stamp } = this;
    const buildInfo = stamp && contentOf(stamp.path);
    if (!stamp || !buildInfo) return;
    stamp.imports = this.imports();
    const stamped = stamp.addTo(buildInfo);
    if (stamped === buildInfo) return;
    // `tsc -b` holds its time against those of the sources, and one may have been saved since.
    const { atimeMs, mtimeMs } = statSync(stamp.path);
    writeFileSync(stamp.path, stamped);
    utimesSync(stamp.path, atimeMs / 1000, mtimeMs / 1000);
  }
}
