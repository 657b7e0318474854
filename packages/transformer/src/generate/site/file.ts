import type { Node } from 'typescript';
import { abandon, type Site } from '../../plan/sites.js';
import type { SourceIndex } from '../../syntax/source-index.js';
import type { Rewrite } from '../code/rewrite.js';
import type { Operators } from './consumer.js';
import { FileOutput } from './file-output.js';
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

/** Generates the sites that are planned, each after those that it holds. One that fails is abandoned. */
export function generateFile(
  index: SourceIndex,
  operators: Operators,
  sites: readonly Site[],
): Rewrite {
  const file = new FileOutput(index, new Set(sites.flatMap((it) => it.fusion?.inlined ?? [])));
  const inside = sitesByRegion(index, sites);
  const started = new Set<Site>();
  const generate = (site: Site): void => {
    if (!site.fusion || started.has(site)) return;
    started.add(site);
    for (const region of regionsOf(site)) inside.get(region)?.forEach(generate);
    try {
      site.keeps = generateSite(file, operators, site.fusion);
    } catch (error) {
      abandon(site, error);
    }
  };
  sites.forEach(generate);
  return file.finish();
}
