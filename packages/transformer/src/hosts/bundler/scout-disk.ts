import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Request } from '../../barrels/exports.js';
import type { ScoutHost } from '../../barrels/scout.js';
import { attempt, readText } from '../shared/files.js';
import type { InstalledPackages } from './installed-packages.js';
import { SCRIPT_PATH } from './module-id.js';

/** For each name without its extension, the one script that has it, or nothing if it is shared. */
type Listing = Map<string, string | undefined>;

function listingOf(folder: string): Listing {
  const listing: Listing = new Map();
  for (const entry of attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
    const stem = entry.name.replace(SCRIPT_PATH, '');
    const isOnlyScript = entry.isFile() && stem !== entry.name && !listing.has(stem);
    listing.set(stem, isOnlyScript ? entry.name : undefined);
  }
  return listing;
}

/**
 * The disk as a scout sees it. To ask a bundler for each module of a large barrel would cost a good
 * part of the build, so a relative import that only one file can answer is looked up here.
 */
export class ScoutDisk implements ScoutHost {
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly packages: InstalledPackages) {}

  guess({ specifier, importer }: Request): string | undefined {
    if (!/^\.\.?\/.*[^./]$/.test(specifier)) return undefined;
    const path = join(dirname(importer), specifier);
    const folder = dirname(path);
    const listing = this.listings.get(folder) ?? listingOf(folder);
    this.listings.set(folder, listing);
    const name = listing.get(basename(path).replace(SCRIPT_PATH, ''));
    return name && join(folder, name);
  }

  read(file: string): string | undefined {
    return SCRIPT_PATH.test(file) ? readText(file) : undefined;
  }

  isUnrelated(file: string): boolean {
    return this.packages.isUnrelated(file);
  }
}
