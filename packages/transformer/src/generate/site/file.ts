import type { Node } from 'typescript';
import { abandon, type Site } from '../../plan/site.js';
import type { NamedView } from '../../recognise/chain.js';
import type { Bindings } from '../../syntax/bindings.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import type { Rewrite } from '../code/rewrite.js';
import type { Operators } from './consumer.js';
import { FileOutput, type Imported } from './file-output.js';
import { generateSite } from './site.js';

/** The code that the loop of a site holds parts of. */
function regionsOf({ fusion }: Site): Node[] {
  return fusion ? [...fusion.borrowed, fusion.consumer.node] : [];
}

/** For each region, the sites in it. */
function sitesByRegion(index: SourceIndex, sites: readonly Site[]): Map<Node, Site[]> {
  const inside = new Map(sites.flatMap(regionsOf).map((region): [Node, Site[]] => [region, []]));
  for (const site of sites) {
    for (let node: Node | undefined = site.node; node; node = index.parentOf(node)) {
      inside.get(node)?.push(site);
    }
  }
  return inside;
}

function readersByView(sites: readonly Site[]): Map<NamedView, Site[]> {
  const readers = new Map<NamedView, Site[]>(
    sites.flatMap(({ view }) => (view ? [[view, []]] : [])),
  );
  for (const site of sites) for (const view of site.views ?? []) readers.get(view)?.push(site);
  return readers;
}

/** Generates the sites that are planned, each after those that it holds. One that fails is abandoned. */
export function generateFile(
  index: SourceIndex,
  bindings: Bindings,
  operators: Operators,
  sites: readonly Site[],
  imported: Imported | undefined,
  droppable: readonly Node[],
): Rewrite {
  const file = new FileOutput(
    index,
    bindings,
    new Set(sites.flatMap((it) => it.fusion?.inlined ?? [])),
    imported,
  );
  const readers = readersByView(sites);
  const inside = sitesByRegion(index, sites);
  const started = new Set<Site>();
  const generate = (site: Site): void => {
    if (!site.fusion || started.has(site)) return;
    started.add(site);
    for (const region of regionsOf(site)) inside.get(region)?.forEach(generate);
    // A named view keeps only what its readers turn out to need.
    if (site.view) readers.get(site.view)?.forEach(generate);
    try {
      site.keeps = generateSite(file, operators, site.fusion);
    } catch (error) {
      abandon(site, error);
    }
  };
  // A chain in an imported definition is generated only if a loop holds it.
  sites.filter(({ node }) => !imported?.annex.holds(node)).forEach(generate);
  return file.finish(droppable);
}
