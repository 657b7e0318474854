/**
 * The first release of each line in which `module.registerHooks` is sound. Before, it breaks the
 * `require` of imported CommonJS, and fails beside hooks that run on a thread, such as those of tsx.
 */
const FIRST_SOUND: Record<number, [minor: number, patch: number] | undefined> = {
  22: [22, 3],
  24: [11, 1],
  25: [1, 0],
};

export function hasSoundSyncHooks(version: string): boolean {
  const [major, minor, patch] = version.split('.').map((part) => Number.parseInt(part, 10));
  const first = FIRST_SOUND[major];
  if (!first) return major > 25;
  return minor > first[0] || (minor === first[0] && patch >= first[1]);
}
