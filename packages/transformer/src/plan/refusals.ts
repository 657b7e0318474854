// A name or a call is looked through on trust. If a loop then cannot take in what it stands for,
// it is refused, and the file is planned again with it as an ordinary value.

import type { Node } from 'typescript';
import { type Reason, reasons } from '../reasons.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Site } from './site.js';

/** After this many plans of one file, nothing is looked through. */
const MOST_ROUNDS = 6;

export class Refusals {
  /** The declarations of named views, and the calls of functions that return a chain. */
  private readonly refused = new Map<Node, Reason>();
  private rounds = 0;

  has(node: Node): boolean {
    return this.rounds >= MOST_ROUNDS || this.refused.has(node);
  }

  /** Why the view that `statement` declares stays on the runtime. */
  reasonFor(statement: Node | undefined): Reason {
    return (statement && this.refused.get(statement)) ?? reasons.escapes;
  }

  /** Refuses what `sites` trusted in vain, and tells whether there was any. */
  learnFrom(index: SourceIndex, sites: readonly Site[]): boolean {
    const before = this.refused.size;
    const read = new Set(sites.flatMap(({ fusion }) => fusion?.reads ?? []));
    const borrowed = new Set(sites.flatMap(({ fusion }) => fusion?.borrowed ?? []));
    for (const site of sites) {
      const { view, fusion, reason } = site;
      if (!fusion) this.refuse(site, reason ?? reasons.escapes);
      else if (view?.uses.some((use) => !read.has(use))) this.refuse(site, reasons.escapes);
      else if (site.calls?.length && index.closest(site.node, (it) => borrowed.has(it))) {
        // Its loop is copied to places where the names of those functions have not been checked.
        for (const call of site.calls) this.refused.set(call, reasons.escapes);
      }
    }
    if (this.refused.size > before) this.rounds++;
    return this.refused.size > before;
  }

  private refuse({ view, views = [], calls = [] }: Site, reason: Reason): void {
    const ofRead = reason === reasons.escapes ? reason : reasons.readerLeft(reason);
    if (view && !this.refused.has(view.statement)) this.refused.set(view.statement, reason);
    for (const { statement } of views) this.refused.set(statement, ofRead);
    for (const call of calls) this.refused.set(call, reason);
  }
}
