import { join } from 'node:path';

const dist = join(import.meta.dirname, '../../..');

/** The folders of the two formats in which the package is installed. */
export const installation = { esm: join(dist, 'esm'), cjs: join(dist, 'cjs') };
