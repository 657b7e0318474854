import { message } from '../../core/arguments/checks.js';

// The package is compiled without the types of any host.
declare const TextDecoder: new (encoding: string, options: { ignoreBOM: boolean }) => Decoder;

interface Decoder {
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** Takes the chunks of one text in turn, and at the `end` gives what it has held back. */
export interface Splitter<Chunk, Result> {
  push(chunk: Chunk): Result;
  end(): Result;
}

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) {
    return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  }
  if (chunk instanceof ArrayBuffer) return new Uint8Array(chunk);
  throw new TypeError(message('lines', 'each chunk', 'a string or bytes', chunk));
}

function utf8Decoder(): Decoder {
  const streaming = new TextDecoder('utf-8', { ignoreBOM: true });
  // Node has a fast path, which a decoder loses for good once it is asked to stream.
  const whole = new TextDecoder('utf-8', { ignoreBOM: true });
  let isBetweenCharacters = true;
  return {
    decode(bytes, options) {
      const startsWhole = isBetweenCharacters;
      isBetweenCharacters = !bytes || bytes[bytes.length - 1] < 0x80;
      return startsWhole && isBetweenCharacters
        ? whole.decode(bytes)
        : streaming.decode(bytes, options);
    },
  };
}

function decoderFor(first: number, second: number | undefined): Decoder {
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le', { ignoreBOM: true });
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be', { ignoreBOM: true });
  return utf8Decoder();
}

/** Decodes as the first two bytes say. It leaves a BOM in the text. */
function byteDecoder(): Splitter<Uint8Array, string> {
  let decoder: Decoder | undefined;
  /** A first byte that came alone, and may be half of a BOM. */
  let lone: number | undefined;
  return {
    push(bytes) {
      if (bytes.length === 0) return '';
      if (decoder) return decoder.decode(bytes, { stream: true });
      if (lone !== undefined) {
        decoder = decoderFor(lone, bytes[0]);
        const start = decoder.decode(Uint8Array.of(lone), { stream: true });
        return start + decoder.decode(bytes, { stream: true });
      }
      if (bytes.length === 1 && bytes[0] >= 0xfe) {
        lone = bytes[0];
        return '';
      }
      decoder = decoderFor(bytes[0], bytes[1]);
      return decoder.decode(bytes, { stream: true });
    },
    end() {
      if (decoder) return decoder.decode();
      return lone === undefined ? '' : '\ufffd';
    },
  };
}

/**
 * Gives the lines that each chunk completes. An unfinished line is given as soon as it is longer
 * than `maxLength`, so the caller must pass each line through `checkLine`.
 */
export function lineSplitter(maxLength: number): Splitter<unknown, string[]> {
  let decoder: Splitter<Uint8Array, string> | undefined;
  /** A character that is dropped if it comes next: the BOM at the start, and LF after CR. */
  let ignored = '\ufeff';
  let rest = '';

  function textOf(chunk: unknown): string {
    if (typeof chunk === 'string') return flush() + chunk;
    decoder ??= byteDecoder();
    return decoder.push(bytesOf(chunk));
  }

  function flush(): string {
    const text = decoder ? decoder.end() : '';
    decoder = undefined;
    return text;
  }

  return {
    push(chunk) {
      const whole = textOf(chunk);
      if (whole === '') return [];
      const text = whole[0] === ignored ? whole.slice(1) : whole;
      ignored = whole.endsWith('\r') ? '\n' : '';
      // Only the new text is searched, which keeps the time linear.
      const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
      lines[0] = rest + lines[0];
      rest = lines[lines.length - 1];
      if (rest.length <= maxLength) lines.pop();
      return lines;
    },
    end() {
      const last = rest + flush();
      return last === '' ? [] : [last];
    },
  };
}

export function checkLine(line: string, maxLength: number): string {
  if (line.length <= maxLength) return line;
  throw new RangeError(`lines: a line is longer than maxLength, which is ${maxLength}`);
}
