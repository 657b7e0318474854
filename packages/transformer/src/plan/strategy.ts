// Decides how much code each site may spend on speed.
import type { Node } from 'typescript';
import { ts } from '../syntax/compiler.js';
import { factsOf } from '../syntax/facts.js';
import type { SourceIndex } from '../syntax/source-index.js';
import type { Fusion, Site } from './sites.js';

export interface Strategy {
  /** How many copies of its callbacks and body the site may emit, unrolling aside. */
  copies: number;
  /** How many of those may go to sources that are not arrays. */
  copiesOffArrays: number;
  /** Where one `for…of` can read every source, it is all that is emitted. */
  oneLoop: boolean;
  /** A source of unknown kind gets a loop for strings too. */
  textLoop: boolean;
  /** The usual array is recognised at the site, where the engine has seen only this site's. */
  checkInPlace: boolean;
  /** An innermost loop over an array takes several elements a round. */
  unroll: boolean;
  /** What reads an unlikely source through steps that need more than `for…of`. */
  unlikely: 'runtime' | 'loop';
}

/** The copies for a site, by how many levels of sites are nested in it. Deeper ones get one. */
const COPIES = { size: [4, 2], speed: [5, 2] };
/** From this many nodes on, a second copy costs more than a loop for arrays saves. */
const LARGE = { size: 250, speed: 1500 };
/** From this many on, nothing is worth a second copy. */
const HUGE = 1500;

function strategyOf({ optimize, hints, consumer, borrowed }: Fusion, height: number): Strategy {
  const isFast = optimize === 'speed';
  const facts = height < COPIES[optimize].length ? [consumer.node, ...borrowed].map(factsOf) : [];
  const size = facts.reduce((total, it) => total + it.size, 0);
  const isCopyable = facts.length > 0 && size < HUGE && !facts.some((it) => it.unique);
  const isInnermost = isCopyable && height === 0;
  return {
    copies: isCopyable ? COPIES[optimize][height] : 1,
    copiesOffArrays: isFast ? 2 : 1,
    oneLoop: size >= LARGE[optimize] || (!isFast && height > 0),
    textLoop: isFast && hints.text,
    checkInPlace: isFast,
    unroll: isFast && isInnermost && hints.light,
    unlikely: isFast ? 'loop' : 'runtime',
  };
}

export interface Nesting {
  strategy: Strategy;
  outer?: Site | undefined;
  /** The code of the sites in this node may come to stand in one function. */
  region: Node;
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
  const isBorrowing = fused.some(({ fusion }) => fusion.borrowed.length > 0);
  const heights = new Map<Site, number>();
  const nesting = new Map<Site, Nesting>();
  for (const site of fused.toReversed()) {
    const { consumer, borrowed } = site.fusion;
    const borrowsSite = borrowed.some((node) => fused.some((it) => index.contains(node, it.node)));
    const height = borrowsSite ? Infinity : (heights.get(site) ?? 0);
    const around = index.closest(index.parentOf(consumer.node), (node) => byNode.has(node));
    const outer = around && byNode.get(around);
    if (outer) heights.set(outer, Math.max(heights.get(outer) ?? 0, height + 1));
    let region: Node = index.file;
    for (let node = site.node as Node | undefined; node; node = index.parentOf(node)) {
      if (byNode.has(node)) region = index.file;
      else if (ts.isFunctionLike(node) && !isBorrowing) region = node;
    }
    nesting.set(site, { strategy: strategyOf(site.fusion, height), outer, region });
  }
  return nesting;
}
