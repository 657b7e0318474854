import type { Readable } from './reader.js';
import { type Drivable, type Sink, sinkStage } from './stage.js';

class Collector<T> implements Sink<T> {
  readonly items: T[] = [];

  accept(value: T): void {
    this.items.push(value);
  }
}

export function collect<T>(source: Drivable & Readable<T>): T[] {
  const collector = new Collector<T>();
  source.drive(sinkStage(collector));
  return collector.items;
}
