// The iterator of a Node stream or a web stream answers `return` only when the pending pull has
// settled, so a quiet socket would stay open. These let go of the stream at once.

interface NodeStream<T> extends AsyncIterable<T> {
  destroy(): unknown;
}

interface WebStream<T> extends AsyncIterable<T> {
  getReader(): {
    read(): Promise<IteratorResult<T>>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

function has(object: object, member: string, type: string): boolean {
  return typeof (object as Record<string, unknown>)[member] === type;
}

/** A request that a server received is left out: destroying it would take the response with it. */
function isNodeStream<T>(range: AsyncIterable<T>): range is NodeStream<T> {
  const isStream = has(range, 'destroy', 'function') && has(range, 'readableEnded', 'boolean');
  return isStream && !has(range, 'method', 'string');
}

function isWebStream<T>(range: AsyncIterable<T>): range is WebStream<T> {
  return has(range, 'getReader', 'function') && has(range, 'locked', 'boolean');
}

function iterateNodeStream<T>(stream: NodeStream<T>): AsyncIterator<T> {
  const iterator = stream[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async return() {
      const closing = iterator.return?.();
      stream.destroy();
      await closing;
      return { done: true, value: undefined };
    },
  };
}

function iterateWebStream<T>(stream: WebStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    async next() {
      try {
        const result = await reader.read();
        if (result.done) reader.releaseLock();
        return result;
      } catch (error) {
        reader.releaseLock();
        throw error;
      }
    },
    async return() {
      const closing = reader.cancel();
      reader.releaseLock();
      await closing;
      return { done: true, value: undefined };
    },
  };
}

/** An iterator of `range` whose `return` acts even while a pull is pending, if there can be one. */
export function iterateInterruptibly<T>(range: AsyncIterable<T>): AsyncIterator<T> {
  if (isNodeStream(range)) return iterateNodeStream(range);
  return isWebStream(range) ? iterateWebStream(range) : range[Symbol.asyncIterator]();
}
