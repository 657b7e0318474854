// `node --import @rangefuse/transformer/register` fuses the modules that Node loads.
import Module from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hookCommonJs, syncHooks } from '../node/hooks.js';
import { NodeFuser } from '../node/node-fuser.js';
import { hasSoundSyncHooks } from '../node/sync-hooks-version.js';
import { installation } from '../shared/installation.js';

/** These run on the program's thread, also for `require`. */
const { registerHooks } = Module as { registerHooks?: (hooks: object) => void };

const fuser = new NodeFuser();
process.setSourceMapsEnabled(true);
hookCommonJs(fuser);
if (registerHooks && hasSoundSyncHooks(process.versions.node)) registerHooks(syncHooks(fuser));
else Module.register(pathToFileURL(join(installation.esm, 'hosts/node/thread-hooks.js')));
