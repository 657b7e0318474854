import type { Node } from 'typescript';
import { factsOf } from '../syntax/facts.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Fusion, Site } from './sites.js';

/** By how many levels of sites are nested in a site. Deeper ones get one copy. */
const COPIES = [5, 2];
/** A body of this many nodes outweighs what a specialised loop could save. */
const LARGE = 1500;

export interface Nesting {
  /** How many copies of its callbacks and body a site may emit. */
  copies: number;
  outer?: Site;
}

/**
 * A site is faster with one loop for arrays and another for the rest, but copies of nested sites
 * multiply. Only the innermost levels get copies, which keeps the output linear.
 */
export function nestingOf(index: SourceIndex, sites: readonly Site[]): Map<Site, Nesting> {
  const fused = sites.filter(
    (site): site is Site & { fusion: Fusion } => site.fusion !== undefined,
  );
  const byNode = new Map<Node, Site>(fused.map((site) => [site.fusion.consumer.node, site]));
  const heights = new Map<Site, number>();
  const nesting = new Map<Site, Nesting>();
  for (const site of fused.toReversed()) {
    const { consumer, borrowed } = site.fusion;
    const borrowsSite = borrowed.some((node) => fused.some((it) => index.contains(node, it.node)));
    const height = borrowsSite ? COPIES.length : (heights.get(site) ?? 0);
    const around = index.closest(index.parentOf(consumer.node), (node) => byNode.has(node));
    const outer = around && byNode.get(around);
    if (outer) heights.set(outer, Math.max(heights.get(outer) ?? 0, height + 1));
    const facts = height < COPIES.length ? factsOf(consumer.node) : undefined;
    const copies = facts && !facts.unique && facts.size < LARGE ? COPIES[height] : 1;
    nesting.set(site, { copies, outer });
  }
  return nesting;
}
