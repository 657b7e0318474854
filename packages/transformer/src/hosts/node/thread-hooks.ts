// The module that `module.register` loads.
import { threadHooks } from './hooks.js';
import { NodeFuser } from './node-fuser.js';

export const { resolve, load } = threadHooks(new NodeFuser());
