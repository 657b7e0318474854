import { LOWERINGS } from '../lowering/all.js';
import { SHARED } from '../signature.js';

/**
 * The exports of the runtime that can be part of a fused chain. The build replaces this module by
 * the value of this one export.
 */
export const OPERATORS: ReadonlySet<string> = new Set([...SHARED, ...LOWERINGS.keys()]);
