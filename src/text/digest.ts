import { crypto } from './libraries';

export function sha256(content: string | Uint8Array): string {
  return crypto().createHash('sha256').update(content).digest('hex');
}

/** The stored form of an approval. Users' files hold these, so the recipe must never change. */
export function bodyRevision(body: string): string {
  const lines = body.split(/\r\n|\r|\n/).map((line) => line.trimEnd());
  const first = lines.findIndex((line) => line !== '');
  const last = lines.findLastIndex((line) => line !== '');
  return `sha256:${sha256(lines.slice(first, last + 1).join('\n'))}`;
}
