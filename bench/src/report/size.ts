import type { Bundle } from '../size/bundle.js';
import type { Bundles, Sizes } from '../size/measure.js';
import { atMost, type Finding, times } from './findings.js';
import { figureTable, formatBytes, paragraphs } from './format.js';

const legend = `Bundles made by esbuild, with every helper and import, and their size over the unfused one.`;

const holdsView = (bundle: Bundle): string => (bundle.holdsView ? 'yes' : 'no');

export function sizeFindings({ app: { fused, unfused }, readmeChain }: Sizes): Finding[] {
  return [
    atMost('Fused application over unfused, minified', fused.bytes / unfused.bytes, 1.4, times),
    atMost('The same, gzipped', fused.gzippedBytes / unfused.gzippedBytes, 1.1, times),
    { what: 'It holds a view', measured: holdsView(fused), goal: 'no', met: !fused.holdsView },
    atMost("The README's chain, gzipped", readmeChain.fused.gzippedBytes, 1000, formatBytes),
  ];
}

function rowsOf(name: string, { unfused, fused, speed }: Bundles): string[][] {
  const row = (mode: string, bundle: Bundle): string[] => [
    `${name}, ${mode}`,
    ...(['bytes', 'gzippedBytes'] as const).map((measure) => {
      const ratio = bundle === unfused ? '' : ` (${times(bundle[measure] / unfused[measure])})`;
      return formatBytes(bundle[measure]) + ratio;
    }),
    holdsView(bundle),
  ];
  return [row('unfused', unfused), row('fused', fused), row("fused with `'speed'`", speed)];
}

export function sizeReport({ app, appChains, readmeChain }: Sizes): string {
  return paragraphs(
    legend,
    figureTable([
      ['Bundle', 'Minified', 'Gzipped', "Holds the runtime's views"],
      ...rowsOf(`An app of ${appChains} chains`, app),
      ...rowsOf("The README's chain", readmeChain),
    ]),
  );
}
