import type { Excerpt } from '../../pages/protocol';
import { slugOf } from '../../workflows/common/unit';
import { fileName } from '../../workspace/files';
import type { Refusal } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import type { Target } from '../projects/open-project';
import { targetIn } from './acting';
import type { PageContext } from './page';

export function withTarget<T>(context: PageContext, work: (target: Target) => T): T | Refusal {
  const target = targetIn(context);
  return 'kind' in target ? target : work(target);
}

/** Short enough for a tab. */
export function slugIn({ subject }: PageContext): string {
  return slugOf(fileName(subject));
}

export function excerptOf(source: Source, start = source.frontmatter.bodyStart, end?: number): Excerpt {
  return { ...source.placeAt(start), text: source.text.slice(start, end) };
}
