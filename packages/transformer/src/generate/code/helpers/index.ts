// Functions that the fused code of a file shares. A file gets those that it uses, so that it needs
// no further import. `#name` stands for a helper. Each does what its twin in the runtime does.
import { CHECKS } from './checks.js';
import { KINDS } from './kinds.js';
import { ORDERING } from './ordering.js';
import { READING } from './reading.js';

export const HELPERS = { ...KINDS, ...CHECKS, ...READING, ...ORDERING };

export type Helper = keyof typeof HELPERS;
