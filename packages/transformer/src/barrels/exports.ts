import type { Reference } from '../recognise/imports.js';
import type { Marks } from './marks.js';

/** What the text of a module says about its exports. It holds no syntax, so it is cheap to keep. */
export interface Exports {
  /** Each name, with what it passes on, or with nothing if the value is the module's own. */
  named: Map<string, Reference | undefined>;
  /** What it passes on whole, as with `export *`. */
  stars: Reference[];
  /** In CommonJS a later star may overwrite a name. */
  starsMayWin?: boolean;
  /** If it exports in a way that we cannot read: the words of the code that was not understood. */
  unread?: ReadonlySet<string>;
  /** The modules that it loads before it runs, if those can all be known. */
  loads?: string[] | undefined;
  marks?: Marks | undefined;
}

export interface Request {
  specifier: string;
  importer: string;
}

export interface Module {
  file: string;
  exports: Exports;
}

/** The answer to a request is nothing if the module cannot be found or read. */
export type Steps<T> = Generator<Request, T, Module | undefined>;

export function wordsOf(text: string): Set<string> {
  return new Set(text.match(/[\w$]+/g));
}
