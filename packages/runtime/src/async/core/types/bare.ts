import type { Gives } from '../../../composition/pipe-types.js';
import type { AsyncView } from '../view/view.js';
import type { AsyncElementOf } from './ranges.js';

// The `this` of an overloaded step, which tells `pipe` what the step gives when it is passed bare.

export interface GivesElement extends Gives {
  output: Promise<AsyncElementOf<this['input']> | undefined>;
}

export interface GivesView extends Gives {
  output: AsyncView<AsyncElementOf<this['input']>>;
}
