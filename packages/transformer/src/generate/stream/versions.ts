import type { Node } from 'typescript';
import { and } from '../code/expression.js';
import type { Output } from '../code/output.js';
import { arrayTest, type Range } from './range.js';
import type { Stream } from './stream.js';

/**
 * Inner ranges that are the same variable for every outer element. Their kind is checked once, with
 * the sources, and the loop for arrays then reads them as if they were sources too.
 */
export class Invariants {
  private readonly names = new Map<Node, string>();
  private readonly checks: string[] = [];
  /** Whether the code that is being emitted may assume that they are arrays, once that is decided. */
  private assumed: boolean | undefined;

  add(out: Output, node: Node): void {
    const name = out.constant('inner', out.file.splice(node));
    this.names.set(node, name);
    this.checks.push(out.flag('isArray', arrayTest(name)) as string);
  }

  /** The name under which `node` is known to be an array. */
  arrayOf(node: Node): string | undefined {
    return this.assumed ? this.names.get(node) : undefined;
  }

  undecided(): string[] {
    return this.assumed === undefined ? this.checks : [];
  }

  assuming(arrays: boolean, emit: () => void): void {
    const outer = this.assumed;
    this.assumed ??= arrays;
    emit();
    this.assumed = outer;
  }
}

/** Emits one version of a loop for when all leaves are arrays and one for the rest, if allowed. */
export function versions(out: Output, range: Range, emit: (stream: Stream) => void): void {
  const { copies, invariants } = out;
  const checks = [...range.leaves, ...invariants.undecided()];
  if (checks.length === 0 || copies < 2) {
    invariants.assuming(false, () => emit(range.stream));
    return;
  }
  const version = (arrays: boolean, allowed: number, stream: () => Stream) => (): void =>
    invariants.assuming(arrays, () => out.withCopies(allowed, () => emit(stream())));
  const others = copies > 4 ? 2 : 1;
  out.when(
    and(...checks),
    version(true, copies - others, () => range.specialise('arrays')),
    version(false, others, () => (checks.length > 1 ? range.stream : range.specialise('iterable'))),
  );
}
