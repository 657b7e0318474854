import { type Sink, stage } from './stage.js';
import type { View } from './view.js';

class Collector<T> implements Sink<T> {
  readonly items: T[] = [];

  accept(value: T): void {
    this.items.push(value);
  }
}

export function collect<T>(view: View<T>): T[] {
  const collector = new Collector<T>();
  view.drive(stage(collector));
  return collector.items;
}
