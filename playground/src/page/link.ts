// A link's hash is `#code=…`: UTF-8, deflated with a checksum, in base64url.
import type { Optimize } from '../compiler/messages.js';

const MAX_HASH_LENGTH = 16_000;
const MAX_CODE_BYTES = 100_000;

/** Its message is for the user. */
export class LinkError extends Error {}

/** The code itself, or the id of an example. */
export type Link = { optimize: Optimize } & ({ code: string } | { example: string });

async function pack(code: Blob): Promise<string> {
  const stream = code.stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Gives nothing as soon as the code passes the limit: a short link can inflate to megabytes. */
async function unpack(packed: string): Promise<string | undefined> {
  const binary = atob(packed.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let code = '';
  for (let size = 0; size <= MAX_CODE_BYTES; ) {
    const { done, value } = await reader.read();
    if (done) return code + decoder.decode();
    code += decoder.decode(value, { stream: true });
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

export async function writeLink(link: Link): Promise<string> {
  const suffix = link.optimize === 'speed' ? '&optimize=speed' : '';
  if ('example' in link) return `#example=${link.example}${suffix}`;
  const code = new Blob([link.code]);
  const hash = code.size <= MAX_CODE_BYTES && `#code=${await pack(code)}${suffix}`;
  if (hash && hash.length <= MAX_HASH_LENGTH) return hash;
  throw new LinkError('This code is too large for a link.');
}

export async function readLink(hash: string): Promise<Link> {
  const oversized = new LinkError('This link is too large to open.');
  const damaged = new LinkError('This link is damaged. It may have been cut short when copied.');
  if (hash.length > MAX_HASH_LENGTH) throw oversized;
  const fields = new URLSearchParams(hash.slice(1));
  const optimize = fields.get('optimize') ?? 'size';
  if (optimize !== 'size' && optimize !== 'speed') throw damaged;
  const example = fields.get('example');
  if (example) return { example, optimize };
  const code = await unpack(fields.get('code') ?? '').catch(() => Promise.reject(damaged));
  if (code === undefined) throw oversized;
  return { code, optimize };
}
