// The entry for rangefuse in the `plugins` of a tsconfig.
import type { CompilerOptions } from 'typescript';
import { checkOptions, type Settings, UsageError } from '../../options.js';

type Entry = Record<string, unknown>;

const PLUGIN_NAME = /^@?rangefuse\/transformer\/tsc$/;

/** Keys with which ts-patch would run the plugin on something other than the user's source. */
const WRONG_PHASES = ['after', 'afterDeclarations', 'transformProgram'];

/** The keys that ts-patch reads itself. */
const PATCH_KEYS = [
  ...WRONG_PHASES,
  ...['transform', 'name', 'type', 'import', 'tsConfig', 'isEsm', 'resolvePathAliases'],
];

export function pluginEntryOf({ plugins }: CompilerOptions): Entry | undefined {
  const entries: unknown[] = Array.isArray(plugins) ? plugins : [];
  return (entries as (Entry | null)[]).find(
    (entry): entry is Entry =>
      typeof entry?.transform === 'string' && PLUGIN_NAME.test(entry.transform),
  );
}

export function unwantedKey(key: string): UsageError {
  return new UsageError(
    `rangefuse: remove "${key}" from the plugin entry; the plugin works only as an ordinary transformer, which runs before TypeScript's own`,
  );
}

export function optionsOfEntry(entry: object = {}): Settings {
  const phase = WRONG_PHASES.find((key) => (entry as Entry)[key]);
  if (phase) throw unwantedKey(phase);
  return checkOptions(entry, PATCH_KEYS);
}
