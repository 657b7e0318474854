import type { End } from '../../../core/traversal/reader.js';
import { END, type Reader, type Task, type Wait } from './reader.js';

type Closable = Pick<Reader<unknown>, 'close'>;

/** Closes each after the one before has finished closing, and then throws the first error. */
export async function closeInTurn(readers: readonly Closable[]): Promise<void> {
  const errors: unknown[] = [];
  for (const reader of readers) {
    try {
      await reader.close();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** Closes where an error in closing has nobody to go to, or would hide an earlier one. */
export async function closeQuietly(reader: Closable): Promise<void> {
  try {
    await reader.close();
  } catch {}
}

/** The `read` of a step that stops early: it closes `input`, waits for that, and then ends. */
export function ending(input: Closable, task: Task): () => End | Wait {
  let closed = false;
  return () => {
    if (closed) return END;
    closed = true;
    return task.wait(input.close());
  };
}

/** Stands for a reader that could not be opened. Whatever is asked of it first gives the `error`. */
export function failedReader(error: unknown, opened: readonly Closable[] = []): Reader<never> {
  return {
    read() {
      throw error;
    },
    async close() {
      for (const reader of opened) await closeQuietly(reader);
      throw error;
    },
  };
}
