// The functions that fused code calls. They are written in the runtime, and the build copies their text.
import { EXPORTED, SOURCES } from './helpers.generated.js';

export type Helper = (typeof EXPORTED)[number];

export const HELPERS: readonly Helper[] = EXPORTED;

/** The names of helpers and globals in the text of each helper. */
const NAMES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries(SOURCES).map(([helper, parts]) => [
    helper,
    [...new Set(parts.filter((_, position) => position % 2 === 1))],
  ]),
);

/** Whether it is a helper, or a function that one calls. */
export function isHelperName(name: string): boolean {
  return NAMES.has(name);
}

/** The globals that generated code and helpers use. */
export const GLOBALS: readonly string[] = [
  ...new Set([
    ...['Array', 'Infinity', 'Map', 'Math', 'Object', 'Set', 'String', 'Symbol', 'undefined'],
    ...[...NAMES.values()].flat().filter((name) => !isHelperName(name)),
  ]),
];

/** The declarations of `helpers` and of all that they call. `spell` writes a helper's or a global's name. */
export function declarationsOf(helpers: Iterable<Helper>, spell: (name: string) => string): string {
  const needed = new Set<string>(helpers);
  for (const helper of needed) {
    for (const name of NAMES.get(helper) ?? []) if (isHelperName(name)) needed.add(name);
  }
  const textOf = (helper: string): string =>
    SOURCES[helper].map((part, position) => (position % 2 === 1 ? spell(part) : part)).join('');
  return Array.from(needed, textOf).join('\n');
}

/** A module that exports every helper, for a bundler to put in a bundle once. */
export function helpersModule(): string {
  return `${declarationsOf(HELPERS, (name) => name)}\nexport { ${HELPERS.join(', ')} };\n`;
}
