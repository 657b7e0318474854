import { UsageError } from '../../options.js';
import { raiseProblems } from '../bundler/diagnostics.js';
import { type Fused, Fuser, type Resolve } from '../bundler/fuser.js';
import { isEngineLoading, loadEngine } from '../bundler/load-engine.js';
import { SCRIPT_PATH } from '../bundler/module-id.js';
import { attempt, readText } from '../shared/files.js';
import type { Source } from '../text/barrels.js';

function optionsFromEnvironment(): unknown {
  const text = process.env.RANGEFUSE_OPTIONS || '{}';
  const options: unknown = attempt(() => JSON.parse(text));
  if (options !== undefined) return options;
  throw new UsageError(
    `rangefuse: RANGEFUSE_OPTIONS must be JSON, such as {"strict":true}, received ${text}`,
  );
}

/** Fuses what a hook is handed, which an earlier loader may have compiled. */
export class NodeFuser {
  private readonly fuser = new Fuser(optionsFromEnvironment());
  /** By what to know a file that is done. CommonJS passes two hooks, and loses its types between. */
  private readonly marks = new Map<string, string>();

  constructor() {
    this.fuser.startBuild();
  }

  /** Gives nothing if the text stays as it is. */
  async fuse(text: string, path: string, resolve: Resolve): Promise<string | undefined> {
    const sources = this.sourcesOf(text, path);
    const outcomes: Fused[] = [];
    for (const source of sources) outcomes.push(await this.fuser.fuse(source, resolve));
    return this.finish(outcomes);
  }

  fuseSync(text: string, path: string, resolve: Resolve<string | undefined>): string | undefined {
    // Our own modules and TypeScript are loaded on demand, and then pass through the hooks too.
    if (isEngineLoading()) return undefined;
    const sources = this.sourcesOf(text, path);
    return this.finish(sources.map((source) => this.fuser.fuseSync(source, resolve)));
  }

  /** Nothing, the text, or the text and then the file from which it was compiled. */
  private sourcesOf(text: string, path: string): Source[] {
    const mark = this.marks.get(path);
    if (!SCRIPT_PATH.test(path) || (mark && text.includes(mark))) return [];
    const loaded = { text: withoutMark(text), path };
    const written = { text: withoutMark(readText(path) ?? text), path };
    if (!this.fuser.concerns(written.text, path)) return [];
    return loaded.text === written.text ? [loaded] : [loaded, written];
  }

  private finish([loaded, written]: Fused[]): string | undefined {
    if (!loaded) return undefined;
    const { text, path } = loaded.source;
    const { output, problems } = written
      ? this.fuser.afterCompiler(written, loaded)
      : this.fuser.unlessRunes(loaded);
    raiseProblems(path, problems);
    // A loop has branches that the chain has not, and they would count as code without tests.
    const isMeasured = Boolean(process.env.NODE_V8_COVERAGE);
    const code =
      output && !isMeasured ? loadEngine().withInlineMap(output, loaded.source) : undefined;
    this.marks.set(path, code ? code.slice(output?.code.length).trim() : text);
    return code;
  }
}

function withoutMark(text: string): string {
  return text.replace(/^\uFEFF/, '');
}
