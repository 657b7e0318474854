// Where the package is installed. Only CommonJS can tell that in both of the formats that we ship.
import path = require('node:path');

const dist = path.join(__dirname, '../../..');

export = { esm: path.join(dist, 'esm'), cjs: path.join(dist, 'cjs') };
