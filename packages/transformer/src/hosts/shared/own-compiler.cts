// The transformer's own TypeScript. Were an ES module to import it directly, Node would first scan
// all of it for the names of its exports, which takes twice as long as loading it.
import typescript = require('typescript');

export = typescript;
