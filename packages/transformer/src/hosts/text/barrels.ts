// Follows the imports of a text through the resolver of its host. Nothing here touches a file.
import { exportsOf } from '../../barrels/es-module.js';
import type { Exports, Module, Request, Steps } from '../../barrels/exports.js';
import { Follower } from '../../barrels/follow.js';
import { mayUseRuntime, Suspects } from '../../barrels/suspects.js';
import type { Options } from '../../options.js';
import type { Meanings } from '../../recognise/imports.js';
import { useCompiler } from '../../syntax/compiler.js';
import typescript from '../shared/own-compiler.cjs';
import { SCRIPT_EXTENSION, tryParse } from './parse.js';

/** Each gives nothing for a module that is external, virtual or missing. */
export interface ModuleHost<Answer = string | undefined | Promise<string | undefined>> {
  /** The file that `specifier` names in the file `importer`. */
  resolve(specifier: string, importer: string): Answer;
  read(file: string): Answer;
}

export interface Followed {
  /** For the options of `transformText`. It is plain JSON, so it can go into a cache key. */
  meanings: Meanings;
  /** The files that were read. When one changes, the importer must be transformed again. */
  files: string[];
}

export interface Source {
  text: string;
  /** It is the `importer` of the first requests. */
  path: string;
  /** A name whose extension picks the syntax, if that of `path` does not. */
  parseAs?: string;
  /** The name under which it can import the helpers that the whole bundle shares. */
  sharedHelpers?: string | undefined;
}

type Question = { request: Request } | { file: string };
type Questions<T> = Generator<Question, T, string | undefined>;

/** One serves a whole build or server: it parses a barrel again only if its text has changed. */
export class Barrels {
  private readonly parsed = new Map<string, { text: string; exports: Exports | undefined }>();

  /** `inlines` says that the host fuses a file again when one that was read for it changes. */
  constructor(
    private readonly options: Options,
    private readonly inlines: boolean,
  ) {}

  async follow(source: Source, host: ModuleHost): Promise<Followed> {
    const questions = this.questions(source);
    let step = questions.next();
    while (!step.done) step = questions.next(await ask(host, step.value));
    return step.value;
  }

  followSync(source: Source, host: ModuleHost<string | undefined>): Followed {
    const questions = this.questions(source);
    let step = questions.next();
    while (!step.done) step = questions.next(ask(host, step.value));
    return step.value;
  }

  private *questions({ text, path, parseAs = path, sharedHelpers }: Source): Questions<Followed> {
    useCompiler(typescript);
    const file = mayUseRuntime(text, this.options) ? tryParse(text, parseAs) : undefined;
    if (!file) return { meanings: {}, files: [] };
    const suspects = new Suspects(text, this.options);
    const follower = new Follower(
      this.options.modules ?? [],
      this.inlines ? (sharedHelpers ? 'lean' : 'plain') : 'never',
    );
    const steps: Steps<Meanings> = follower.meaningsOf(file, path, (reference, name) =>
      suspects.includes(reference, name),
    );
    const resolved = new Map<string, string | undefined>();
    const modules = new Map<string, Module | undefined>();
    let step = steps.next();
    while (!step.done) {
      const request = step.value;
      const key = `${request.importer}\0${request.specifier}`;
      if (!resolved.has(key)) resolved.set(key, yield { request });
      const found = resolved.get(key);
      if (found && SCRIPT_EXTENSION.test(found) && !modules.has(found)) {
        modules.set(found, this.moduleOf(found, yield { file: found }));
      }
      // Another host may have run with its own compiler while this one was waiting.
      useCompiler(typescript);
      step = steps.next(found ? modules.get(found) : undefined);
    }
    return { meanings: step.value, files: [...modules.keys()].filter((name) => modules.get(name)) };
  }

  private moduleOf(file: string, text: string | undefined): Module | undefined {
    if (text === undefined) return undefined;
    if (this.parsed.get(file)?.text !== text) {
      this.parsed.set(file, { text, exports: exportsOfText(text, file) });
    }
    const exports = this.parsed.get(file)?.exports;
    return exports && { file, exports };
  }
}

function ask<Answer>(host: ModuleHost<Answer>, question: Question): Answer {
  if ('file' in question) return host.read(question.file);
  return host.resolve(question.request.specifier, question.request.importer);
}

export function exportsOfText(text: string, fileName: string): Exports | undefined {
  useCompiler(typescript);
  const file = tryParse(text, fileName);
  return file && exportsOf(file);
}
