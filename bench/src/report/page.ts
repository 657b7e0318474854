import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';

const docs = new URL('../../../docs/', import.meta.url);

/** Puts `content` between the marker comments of section `id`, which are appended if missing. */
export function withSection(page: string, id: string, content: string): string {
  const open = `<!-- bench:${id} -->`;
  const close = `<!-- /bench:${id} -->`;
  const section = `${open}\n${content}\n${close}`;
  const start = page.indexOf(open);
  const end = page.indexOf(close);
  if (start < 0 && end < 0) return `${page.trimEnd()}\n\n${section}\n`;
  if (start < 0 || end < start) throw new Error(`Expected ${open} and then ${close} in the page.`);
  return page.slice(0, start) + section + page.slice(end + close.length);
}

export async function saveInDocs(fileName: string, content: string): Promise<void> {
  await mkdir(docs, { recursive: true });
  await writeFile(new URL(fileName, docs), content);
}

export async function saveSection(id: string, content: string): Promise<void> {
  const file = new URL('performance.md', docs);
  const page = existsSync(file) ? await readFile(file, 'utf8') : '# Performance\n';
  await saveInDocs('performance.md', withSection(page, id, content));
}
