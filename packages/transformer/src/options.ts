/** The options, which are the same in every host. */
export interface Options {
  /** Fail the build if a consumed chain is not wholly fused. */
  strict?: boolean;
  /** Import names that re-export the runtime, where rangefuse cannot find that out by itself. */
  modules?: readonly string[];
  /** `'size'`, the default, writes small loops. `'speed'` may unroll them, and writes more. */
  optimize?: 'size' | 'speed';
  /**
   * `'inline'` writes the helpers that fused code calls into each file, and `'import'` takes them
   * from the runtime. Without it, a bundler puts each in the bundle once, and other hosts inline.
   */
  helpers?: 'inline' | 'import' | undefined;
}

/** Options with their defaults filled in. */
export type Settings = Required<Omit<Options, 'helpers'>> & Pick<Options, 'helpers'>;

const OPTION_NAMES: readonly string[] = ['strict', 'modules', 'optimize', 'helpers'];

const PACKAGES: readonly string[] = ['@rangefuse/runtime', 'rangefuse'];

export const ASYNC_MODULES: readonly string[] = PACKAGES.map((name) => `${name}/async`);

export const RUNTIME_MODULES: readonly string[] = [...PACKAGES, ...ASYNC_MODULES];

/** A mistake in how rangefuse is set up. Its message is for the user. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** Checks options that a user wrote. `hostKeys` are further keys that the host reads itself. */
export function checkOptions(given: unknown, hostKeys: readonly string[] = []): Settings {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new UsageError(
      `rangefuse: the options must be an object, received ${JSON.stringify(given)}`,
    );
  }
  for (const key of Object.keys(given)) {
    if (OPTION_NAMES.includes(key) || hostKeys.includes(key)) continue;
    throw new UsageError(
      `rangefuse: unknown option "${key}"; the options are strict, modules, optimize and helpers`,
    );
  }
  const { strict = false, modules = [], optimize = 'size', helpers } = given as Options;
  if (typeof strict !== 'boolean') {
    throw new UsageError(
      `rangefuse: strict must be true or false, received ${JSON.stringify(strict)}`,
    );
  }
  if (
    !Array.isArray(modules) ||
    !modules.every((name) => typeof name === 'string' && name !== '')
  ) {
    throw new UsageError(
      `rangefuse: modules must be an array of import names, received ${JSON.stringify(modules)}`,
    );
  }
  if (optimize !== 'size' && optimize !== 'speed') {
    throw new UsageError(
      `rangefuse: optimize must be "size" or "speed", received ${JSON.stringify(optimize)}`,
    );
  }
  if (helpers !== undefined && helpers !== 'inline' && helpers !== 'import') {
    throw new UsageError(
      `rangefuse: helpers must be "inline" or "import", received ${JSON.stringify(helpers)}`,
    );
  }
  return { strict, modules, optimize, helpers };
}

/** A quick test that spares a file from being parsed. */
export function mayImportRuntime(
  text: string,
  { modules = [], meanings }: Options & { meanings?: object },
): boolean {
  if (meanings && Object.keys(meanings).length > 0) return true;
  const isQuoted = (name: string): boolean =>
    ['"', "'", '`'].some((quote) => text.includes(quote + name + quote));
  // One search rules out most files.
  if (text.includes('rangefuse') && RUNTIME_MODULES.some(isQuoted)) return true;
  return !meanings && modules.some(isQuoted);
}
