import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { bodyRevision } from '../text/digest';
import { FileError } from '../workspace/files';
import { replaceFile } from './atomic-file';
import { confine } from './confine';
import { unless } from './errors';
import { NodeFiles } from './node-files';

/** The texts that were approved or sent back, by revision, to show later what has changed. Losing one loses no work. */
export class Revisions {
  constructor(
    private readonly project: string,
    private readonly scratch: string,
  ) {}

  keep(body: string): void {
    dispensable(() => {
      const target = confine(this.project, this.pathOf(bodyRevision(body)));
      mkdirSync(dirname(target), { recursive: true });
      replaceFile(target, body);
    });
  }

  /** A file that came with a clone counts only if it is the text that its name says. */
  find(revision: string): string | undefined {
    const body = dispensable(() => new NodeFiles(this.project).read(this.pathOf(revision))?.toString());
    return body !== undefined && bodyRevision(body) === revision ? body : undefined;
  }

  private pathOf(revision: string): string {
    return `${this.scratch}/revisions/${revision.replace(/^sha256:|[^\da-f]/g, '')}`;
  }
}

function dispensable<T>(work: () => T): T | undefined {
  try {
    return unless(['ENOSPC', 'EDQUOT', 'EEXIST', 'ENOTDIR', 'EISDIR', 'EACCES', 'ELOOP'], work);
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
