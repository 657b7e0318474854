import type { Strategy } from '../../plan/strategy.js';
import type { FileOutput } from '../code/file-output.js';
import { Output } from '../code/output.js';
import { Invariants } from './invariants.js';

/** The output of one site, with what its strategy still allows at the place being written. */
export class Writer extends Output {
  readonly invariants = new Invariants();
  /** How many copies of the loop's body may be emitted from here. */
  copies: number;
  /** This is a path that few runs take, which may call the runtime rather than spell a loop out. */
  isUnlikely = false;

  constructor(
    file: FileOutput,
    readonly strategy: Strategy,
  ) {
    super(file);
    this.copies = strategy.copies;
  }

  withCopies(copies: number, emit: () => void, isUnlikely = this.isUnlikely): void {
    const outer = { copies: this.copies, isUnlikely: this.isUnlikely };
    Object.assign(this, { copies, isUnlikely });
    emit();
    Object.assign(this, outer);
  }
}
