// forEach((x) => log(x))  →  { const x = item; log(x); }
import { terminal } from '../../generate/stream/lowering.js';

export const forEach = terminal({ parameters: { fn: 'callback' } }, (use) => {
  use.each((value, index) => use.callbacks[0].effect(value, index));
  return 'undefined';
});
