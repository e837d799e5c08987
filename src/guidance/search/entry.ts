import { statusOf, titleOf } from '../../workflows/common/document';
import { meaningOf } from '../../workflows/common/vocabulary';
import { fileName, isYaml } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import { fieldsOf, textOf, type Fields } from './fields';
import { signatureOf, type Signature } from './signature';
import { latinWordsOf } from './vocabulary';

const NAMING_FIELDS = ['title', 'topic', 'pitch', 'tags', 'keywords', 'slug'];

/** What the index keeps of one document. */
export interface Entry {
  readonly path: string;
  readonly title: string;
  readonly fields: Fields;
  /** In lower case, as are the next two: the title, tags and path, which say what it is about. */
  readonly names: string;
  readonly headings: string;
  /** The whole file, then its path. */
  readonly text: string;
  readonly signature: Signature;
  readonly words: string;
  /** Below 1 for a document that is less likely to be the one sought. */
  readonly weight: number;
  /** From its path or frontmatter; empty if it has none. */
  readonly date: string;
}

export function entryOf(source: Source): Entry {
  const { path } = source;
  const document = isYaml(path) ? undefined : source;
  const fields = document ? fieldsOf(document) : (Object.create(null) as Fields);
  const title = document?.field('summary', 'topic', 'pitch') ?? titleOf(document) ?? fileName(path);
  const status = statusOf(document);
  const inRoot = path.slice(path.indexOf('/') + 1);
  const text = `${source.text}\n${inRoot}`.toLowerCase();
  const isHistory = meaningOf(status) === 'dropped' || /^(?:outdated|deprecated|retired)/i.test(status ?? '');
  const isAside = !document || /^(?:reference|review-notes|tools|gates|hooks)\//.test(inRoot);
  return {
    path,
    title,
    fields,
    names: [title, inRoot, ...NAMING_FIELDS.map((key) => textOf(fields[key]))].join('\n').toLowerCase(),
    headings: document ? (text.match(/^#{1,6} .*/gm)?.join('\n') ?? '') : '',
    text,
    signature: signatureOf(text),
    words: latinWordsOf(source.text),
    weight: isHistory || isAside ? 0.6 : 1,
    date: /\d{4}-\d\d-\d\d/.exec(path)?.[0] ?? textOf(fields.last_reviewed ?? fields.date ?? fields.created),
  };
}
