// A source file on disk, read and written so that all but the edits stays byte for byte the same.
import { isUtf8 } from 'node:buffer';
import * as fs from 'node:fs';

interface Encoding {
  mark: number[];
  name: BufferEncoding;
  isSwapped?: boolean;
}

const MARKED: Encoding[] = [
  { mark: [0xff, 0xfe], name: 'utf16le' },
  { mark: [0xfe, 0xff], name: 'utf16le', isSwapped: true },
];

const UTF8_MARK = [0xef, 0xbb, 0xbf];

function encodingOf(bytes: Buffer): Encoding {
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  const wide = MARKED.find(({ mark }) => startsWith(mark));
  if (wide && bytes.length % 2 === 0) return wide;
  // Latin-1 gives back the bytes of any other encoding, and the edits are ASCII.
  return { mark: startsWith(UTF8_MARK) ? UTF8_MARK : [], name: isUtf8(bytes) ? 'utf8' : 'latin1' };
}

export class SavedFile {
  readonly text: string;
  private readonly bytes: Buffer;
  private readonly encoding: Encoding;

  constructor(readonly path: string) {
    this.bytes = fs.readFileSync(path);
    this.encoding = encodingOf(this.bytes);
    const { mark, name, isSwapped } = this.encoding;
    const body = Buffer.from(this.bytes.subarray(mark.length));
    this.text = (isSwapped ? body.swap16() : body).toString(name);
  }

  /** Renames a full copy over the file, so that a failure leaves it as it was. */
  replace(text: string): void {
    const { mark, name, isSwapped } = this.encoding;
    const body = Buffer.from(text, name);
    const path = fs.realpathSync(this.path);
    if (!fs.readFileSync(path).equals(this.bytes))
      throw new Error('it has changed since it was read');
    const { mode, uid, gid } = fs.statSync(path);
    if (!(mode & 0o222)) throw new Error('it is read-only');
    const copy = `${path}.rangefuse-${process.pid}`;
    try {
      fs.writeFileSync(copy, Buffer.concat([Buffer.from(mark), isSwapped ? body.swap16() : body]));
      fs.chmodSync(copy, mode);
      if (process.getuid?.() === 0) fs.chownSync(copy, uid, gid);
      fs.renameSync(copy, path);
    } finally {
      fs.rmSync(copy, { force: true });
    }
  }
}
