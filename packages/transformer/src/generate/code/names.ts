import type { Node } from 'typescript';
import type { SourceIndex } from '../../syntax/source-index.js';
import { HELPERS } from './helpers/index.js';

/** A provisional name. No final one has a number that starts with 0. */
const PROVISIONAL = /\b_([A-Za-z]+)0\d+\b/g;

/**
 * Makes the names of a file's generated code. Most are dropped with dead lines, so each is
 * provisional at first, and only those that stay get a final name.
 */
export class Names {
  private provisionals = 0;
  private readonly counts = new Map<Node, Map<string, number>>();

  constructor(private readonly index: SourceIndex) {}

  provisional(hint: string): string {
    return `_${hint}0${++this.provisionals}`;
  }

  ofHelper(helper: string): string {
    return this.free(helper, 1)[0];
  }

  /** Returns what puts final names into the code of one site. They are unique within `region`. */
  finaliser(region: Node): (code: string) => string {
    const counts = this.counts.get(region) ?? new Map<string, number>();
    this.counts.set(region, counts);
    const finals = new Map<string, string>();
    const next = (hint: string): string => {
      const taken = counts.get(hint) ?? (Object.hasOwn(HELPERS, hint) ? this.free(hint, 1)[1] : 0);
      const [name, count] = this.free(hint, taken + 1);
      counts.set(hint, count);
      return name;
    };
    return (code) =>
      code.replace(PROVISIONAL, (name, hint: string) => {
        if (!finals.has(name)) finals.set(name, next(hint));
        return finals.get(name) as string;
      });
  }

  /** The first name from number `least` on that neither the file has, nor a string that `eval` gets. */
  private free(hint: string, least: number): [name: string, count: number] {
    const { identifiers, callsEval, file } = this.index;
    for (let count = least; ; count++) {
      const name = `_${hint}${count > 1 ? count : ''}`;
      if (!identifiers.has(name) && !(callsEval && file.text.includes(name))) return [name, count];
    }
  }
}
