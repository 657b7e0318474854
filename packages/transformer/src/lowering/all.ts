import type { Lowering } from '../generate/stream/lowering.js';
import { asyncName } from '../signature.js';
import { ASYNC_LOWERINGS } from './async/index.js';
import * as sync from './index.js';

/** Every lowering, by the name under which the recogniser knows its operator. */
export const LOWERINGS: ReadonlyMap<string, Lowering> = new Map([
  ...Object.entries(sync),
  ...Object.entries(ASYNC_LOWERINGS).map(([name, lowering]): [string, Lowering] => [
    asyncName(name),
    { name, ...lowering },
  ]),
]);
