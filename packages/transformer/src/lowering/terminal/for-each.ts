// forEach((x) => log(x))  →  { const x = item; log(x); }
import { callbackOf, terminal } from '../../generate/stream/lowering.js';

export const forEach = terminal({ parameters: ['callback'] }, (use) => {
  use.each((value, index) => callbackOf(use).effect(value, index));
  return 'undefined';
});
