const SCRIPT = String.raw`\.(?:[cm]?[jt]s|[jt]sx)`;

/** The path of a script. esbuild takes it as a Go pattern, so it has no flags and no look-around. */
export const SCRIPT_PATH = new RegExp(`${SCRIPT}$`);

/** A script, perhaps with a query, or a script block such as `App.vue?vue&type=script&lang.ts`. */
export const SCRIPT_ID = new RegExp(`${SCRIPT}(?:$|[?#&])`, 'i');

/** Queries that ask for a file's text or address, and not for its code. */
export const ASSET_ID = /[?&](?:raw|url)(?:$|&)/;

/** A script in which Svelte compiles runes, such as `cart.svelte.ts`. */
export const RUNES_ID = new RegExp(String.raw`\.svelte(?:\.[^./\\?]+)*${SCRIPT}(?:$|\?)`);

/** What Vue or Svelte compiles: a component, a block of one, or a script with runes. */
export const COMPONENT_ID = new RegExp(String.raw`\.(?:vue|svelte)(?:$|\?)|${RUNES_ID.source}`);

/** An Astro component, or one of its scripts. */
export const ASTRO_ID = /\.astro(?:$|\?)/;

const BLOCK_LANGUAGE = new RegExp(`[?&]lang(${SCRIPT})(?:$|&)`, 'i');
const FRAGMENT = new RegExp(`(?<=${SCRIPT})#[^/\\\\]*$`, 'i');

export interface ModuleId {
  path: string;
  /** A name whose extension gives the syntax. */
  parseAs: string;
}

export function readModuleId(id: string): ModuleId {
  const path = id.replace(/\?.*$/s, '').replace(FRAGMENT, '');
  return { path, parseAs: path + (BLOCK_LANGUAGE.exec(id)?.[1] ?? '') };
}

/** The file whose exports an id stands for. A query, but for Vite's `?v=`, makes it something else. */
export function fileOf(id: string): string | undefined {
  const path = id.replace(/\?v=\w+$/, '');
  return /[\0?]/.test(path) ? undefined : path;
}
