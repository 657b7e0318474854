import { closeInTurn } from './closing.js';
import { END, isMarker, type Readable, type Reader, type Task } from './reader.js';

/** Reads each range that `outer` gives to its end. It closes an inner one before `outer`. */
export function nested<T>(outer: Reader<Readable<T>>, task: Task): Reader<T> {
  let inner: Reader<T> | undefined;
  return {
    read() {
      for (;;) {
        if (inner !== undefined) {
          const value = inner.read();
          if (!isMarker(value) || value !== END) return value;
          inner = undefined;
        }
        const range = outer.read();
        if (isMarker(range)) return range;
        inner = range.open(task);
      }
    },
    close: () => (inner ? closeInTurn([inner, outer]) : outer.close()),
  };
}
