import type { Bidirectional } from '../core/capabilities/capabilities.js';
import { BIDIRECTIONAL, COMMON, FORWARD, REVERSIBLE, SIZED } from '../core/capabilities/flags.js';
import type { Place } from '../core/places/place.js';
import { BACK, END, type Reader } from '../core/traversal/reader.js';
import { View } from '../core/view/view.js';
import { checkMethods, defines } from './methods.js';

const REQUIRED = ['firstNode', 'lastNode', 'nextNode', 'previousNode', 'read'];

/**
 * The base of your own bidirectional view or container. A `Node` is any value that marks one
 * position, and is compared with `===`; `null` or `undefined` means that there is none. You may
 * also define `write` and `size`, and pass `'writable'` and `'sized'` as `Extra`.
 *
 * @example
 * class Powers extends BidirectionalView<number, number> {
 *   firstNode() {
 *     return 1;
 *   }
 *   lastNode() {
 *     return 8;
 *   }
 *   nextNode(node: number) {
 *     return node < 8 ? node * 2 : undefined;
 *   }
 *   previousNode(node: number) {
 *     return node > 1 ? node / 2 : undefined;
 *   }
 *   read(node: number) {
 *     return node;
 *   }
 * }
 * toArray(reverse(new Powers())); // => [8, 4, 2, 1]
 */
export abstract class BidirectionalView<
  T,
  Node,
  Extra extends 'writable' | 'sized' = never,
> extends View<T, Bidirectional | Extra> {
  constructor() {
    const extra = checkMethods(new.target, REQUIRED) | (defines(new.target, 'size') ? SIZED : 0);
    super(new.target.name, FORWARD | BIDIRECTIONAL | COMMON | REVERSIBLE | extra);
  }

  abstract firstNode(): Node | null | undefined;
  abstract lastNode(): Node | null | undefined;
  abstract nextNode(node: Node): Node | null | undefined;
  abstract previousNode(node: Node): Node | null | undefined;

  /** The element at `node`. */
  abstract read(node: Node): T;

  /** Replaces the element at `node`. */
  write?(node: Node, value: T): void;

  override extent(): number {
    return this.flags & SIZED ? (this as View<T> as View<T, 'sized'>).size() : Infinity;
  }

  /** Keeps the node last read from each end, and stops where the two would cross. */
  reader(): Reader<T> {
    let front: Node | undefined;
    let back: Node | undefined;
    return (position) => {
      const backward = position === BACK;
      const node = this.nodeBeyond(backward ? back : front, backward);
      if (node == null || node === (backward ? front : back)) return END;
      if (backward) back = node;
      else front = node;
      return this.read(node);
    };
  }

  override edge(back: boolean): Place<T> | undefined {
    return this.placeBeyond(undefined, back, back ? NaN : 0);
  }

  /** The neighbour of `node`, or with no node the outermost one. */
  private nodeBeyond(node: Node | undefined, back: boolean): Node | null | undefined {
    if (node === undefined) return back ? this.lastNode() : this.firstNode();
    return back ? this.previousNode(node) : this.nextNode(node);
  }

  private placeBeyond(from: Node | undefined, back: boolean, index: number): Place<T> | undefined {
    const node = this.nodeBeyond(from, back);
    if (node == null) return;
    return {
      index,
      key: node,
      slot: this.write && {
        container: this,
        key: node,
        write: (value: T) => this.write?.(node, value),
      },
      read: () => this.read(node),
      step: (back) => this.placeBeyond(node, back, back ? index - 1 : index + 1),
    };
  }
}
