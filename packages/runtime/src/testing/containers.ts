import { BidirectionalView, IndexedView } from '../index.js';

interface Node<T> {
  value: T;
  previous: Node<T> | null;
  next: Node<T> | null;
}

/** A doubly linked list that cannot be written and does not know its size. */
export class List<T, Extra extends 'writable' | 'sized' = never> extends BidirectionalView<
  T,
  Node<T>,
  Extra
> {
  private head: Node<T> | null = null;
  private tail: Node<T> | null = null;

  constructor(values: Iterable<T>) {
    super();
    for (const value of values) {
      const node: Node<T> = { value, previous: this.tail, next: null };
      if (this.tail) this.tail.next = node;
      else this.head = node;
      this.tail = node;
    }
  }

  firstNode(): Node<T> | null {
    return this.head;
  }

  lastNode(): Node<T> | null {
    return this.tail;
  }

  nextNode(node: Node<T>): Node<T> | null {
    return node.next;
  }

  previousNode(node: Node<T>): Node<T> | null {
    return node.previous;
  }

  read(node: Node<T>): T {
    return node.value;
  }
}

/** A list that can be written, and counts its writes. */
export class WritableList<T> extends List<T, 'writable'> {
  writes = 0;

  override write(node: Node<T>, value: T): void {
    this.writes++;
    node.value = value;
  }
}

/** A full ring buffer whose first element is at `start`. It counts its writes. */
export class Ring<T> extends IndexedView<T, 'writable'> {
  writes = 0;
  private readonly cells: T[] = [];

  constructor(
    values: T[],
    private readonly start = 1,
  ) {
    super();
    for (const [index, value] of values.entries())
      this.cells[(start + index) % values.length] = value;
  }

  size(): number {
    return this.cells.length;
  }

  read(index: number): T {
    return this.cells[(this.start + index) % this.cells.length];
  }

  override write(index: number, value: T): void {
    this.writes++;
    this.cells[(this.start + index) % this.cells.length] = value;
  }
}
