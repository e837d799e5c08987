import type { Buffer } from 'node:buffer';
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { bodyRevision, sha256 } from '../text/digest';
import { Source } from '../workspace/source';
import { replaceFile } from './atomic-file';
import { confine } from './confine';
import { dispensable } from './errors';
import { NodeFiles } from './node-files';

/** The texts that were approved or sent back, by revision, to show later what has changed. Losing one loses no work. */
export class Revisions {
  constructor(
    private readonly project: string,
    private readonly scratch: string,
  ) {}

  keep(body: string | Buffer): void {
    dispensable(() => {
      const revision = typeof body === 'string' ? bodyRevision(body) : sha256(body);
      const target = confine(this.project, this.pathOf(revision));
      mkdirSync(dirname(target), { recursive: true });
      replaceFile(target, body);
    });
  }

  /** A file that came with a clone counts only if it is the text that its name says. */
  find(revision: string): string | undefined {
    const bytes = dispensable(() => new NodeFiles(this.project).read(this.pathOf(revision)));
    if (bytes && sha256(bytes) === revision) return new Source('kept.md', bytes).body;
    const body = bytes?.toString();
    return body !== undefined && bodyRevision(body) === revision ? body : undefined;
  }

  private pathOf(revision: string): string {
    return `${this.scratch}/revisions/${revision.replace(/^sha256:|[^\da-f]/g, '')}`;
  }
}
