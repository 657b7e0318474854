const SCRIPT = String.raw`\.(?:[cm]?[jt]s|[jt]sx)`;

/** A script, perhaps with a query, or a script block such as `App.vue?vue&type=script&lang.ts`. */
export const SCRIPT_ID = new RegExp(`${SCRIPT}(?:$|[?#&])`, 'i');

/** Queries that ask for a file's text or address, and not for its code. */
export const ASSET_ID = /[?&](?:raw|url)(?:$|&)/;

const BLOCK_LANGUAGE = new RegExp(`[?&]lang(${SCRIPT})(?:$|&)`, 'i');
const FRAGMENT = new RegExp(`(?<=${SCRIPT})#[^/\\\\]*$`, 'i');

export interface ModuleId {
  path: string;
  /** A name whose extension gives the syntax. */
  parseAs: string;
  isDependency: boolean;
}

export function readModuleId(id: string): ModuleId {
  const path = id.replace(/\?.*$/s, '').replace(FRAGMENT, '');
  return {
    path,
    parseAs: path + (BLOCK_LANGUAGE.exec(id)?.[1] ?? ''),
    isDependency: /[/\\]node_modules[/\\]/.test(path),
  };
}
