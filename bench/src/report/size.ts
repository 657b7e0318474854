import type { Sizes } from '../size/measure.js';
import { atMost, type Finding, times } from './findings.js';
import { formatBytes } from './format.js';

export function sizeFindings({
  everyday,
  readmeLines,
  exampleLines,
  bundleBytes,
}: Sizes): Finding[] {
  return [
    atMost('Size of the everyday lane over hand-written, minified', everyday.typed, 3, times),
    atMost('That size with its types stripped', everyday.untyped, 3, times),
    atMost("That size with `'speed'`", everyday.speed, undefined, times),
    atMost('That size with what it imports from the runtime', everyday.bundled, undefined, times),
    atMost("Lines of the README's loop", readmeLines, 15, String),
    atMost('Lines of the loop of `npm start`', exampleLines, 35, String),
    atMost("A bundle of the README's chain, gzipped", bundleBytes, 1000, formatBytes),
  ];
}
