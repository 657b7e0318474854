// All that is slow to load: TypeScript, the generator and the source map libraries. A host reaches
// it only through `loadEngine`, once a file needs it.
export { replaceTree } from '../babel/replace-tree.js';
export { resolveAsTypeScript } from '../node/typescript-resolver.js';
export { Barrels } from '../text/barrels.js';
export { transformText } from '../text/transform.js';
export { inOriginal, mapThrough, withInlineMap } from './source-maps.js';
