export { type Extras, patchPlugin as default } from '../tsc/patch-plugin.js';
