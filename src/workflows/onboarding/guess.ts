// What a loose document is, from its frontmatter, folder, name and headings.
import { t } from '@vscode/l10n';
import { headingLines } from '../../text/markdown/scan';
import { inList, inSentences } from '../../text/phrases';
import { fileName, parentPath, withoutExtension } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import { hasContent, titleOf } from '../common/document';
import { DOCUMENT_KINDS, INDEX_NAME, UNNAMED, type DocumentKind, type LooseDocument } from './placement';
import { SIGNS } from './signs';

const DATE = /\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])/;
const DATE_LINE = RegExp(String.raw`^\W{0,40}(?:date|created|日期)\W{1,40}(${DATE.source})`, 'im');
const WHOLE_SYSTEM =
  /^(?:architecture|arch|(?:system|architecture) (?:architecture|design|overview)|(?:系统|总体|整体|技术|项目)?架构(?:设计|总览|说明|文档)?)$/i;
const KIND_WORD = /^(?:adr|rfc|prd|design|spec|feature|requirements?|roadmap|bug|report)$/;
const DOC_TYPES: Readonly<Partial<Record<string, DocumentKind>>> = {
  'feature-design': 'design',
  'issue-report': 'issue',
  adr: 'decision',
};
const CERTAIN = 4;
const LIKELY = 2;

interface Evidence {
  readonly weight: number;
  readonly reason: string;
}

export function guessDocument(source: Source, today: string): LooseDocument {
  const { path } = source;
  const stem = spaced(withoutExtension(fileName(path)).replace(DATE, ''));
  const title = titleOf(source);
  const headings = [...headingLines(source.text, source.frontmatter.bodyStart)]
    .filter(({ level }) => level === 2 || level === 3)
    .map(({ text }) => text.replace(/^[\d.、\s]+/, ''));
  const [best, second] = DOCUMENT_KINDS.map((kind) => {
    const evidence = evidenceFor(kind, source, { stem, title, headings });
    // "Design" is also said of architecture and of decisions, so it gives way to them.
    return {
      kind,
      evidence,
      weight: evidence.reduce((sum, { weight }) => sum + weight, 0) - (kind === 'design' ? 0.1 : 0),
    };
  }).sort((a, b) => b.weight - a.weight);

  const weight = Math.round(best?.weight ?? 0);
  const kind = best && weight > 0 ? best.kind : 'explore';
  const isClear = weight - (second?.weight ?? 0) >= LIKELY;
  const reasons =
    weight > 0 ? (best?.evidence ?? []).map(({ reason }) => reason) : [t('Nothing in it says what it is.')];
  if (weight >= CERTAIN && !isClear) reasons.push(t('It also reads like another kind of document.'));
  const isBlank = !hasContent(source) || /template|模板/i.test(path);
  if (isBlank) reasons.unshift(t('It is empty, or a template.'));

  return {
    path,
    title,
    kind,
    name: kind === 'architecture' && WHOLE_SYSTEM.test(stem) ? INDEX_NAME : nameOf(stem, title, kind),
    date:
      DATE.exec(`${fileName(path)} ${source.field('date', 'created') ?? ''}`)?.[0] ??
      DATE_LINE.exec(source.top)?.[1] ??
      today,
    confidence: isBlank || weight < LIKELY ? 'low' : weight >= CERTAIN && isClear ? 'high' : 'medium',
    reason: inSentences(reasons),
  };
}

function evidenceFor(
  kind: DocumentKind,
  source: Source,
  { stem, title, headings }: { stem: string; title: string | undefined; headings: readonly string[] },
): Evidence[] {
  const { words, sections } = SIGNS[kind];
  const evidence: Evidence[] = [];
  const declared = source.field('doc_type') ?? '';
  if (declared === kind || DOC_TYPES[declared] === kind)
    evidence.push({ weight: 10, reason: t('Its frontmatter says doc_type: {0}.', declared) });

  const folder = parentPath(source.path)
    .split('/')
    .findLast((name) => words.test(spaced(name)));
  // A folder of ADRs holds little else, whereas "design" or "spec" may hold anything.
  const isTelling = kind === 'decision' || kind === 'architecture' || kind === 'requirement';
  if (folder !== undefined)
    evidence.push({ weight: isTelling ? CERTAIN : LIKELY, reason: t('It is in the folder "{0}".', folder) });

  const inName = words.exec(stem)?.[0];
  const inTitle = words.exec(title ?? '')?.[0];
  if (inName !== undefined) {
    const saysAll = kind === 'architecture' ? WHOLE_SYSTEM.test(stem) : /^adr \d/i.test(stem);
    evidence.push({ weight: saysAll ? CERTAIN + 1 : LIKELY, reason: t('Its name says "{0}".', inName) });
  } else if (inTitle !== undefined)
    evidence.push({ weight: LIKELY, reason: t('Its title says "{0}".', inTitle) });

  const found = [
    ...new Set(sections.flatMap((section) => headings.find((heading) => section.test(heading)) ?? [])),
  ];
  if (found.length >= 2) {
    const names = found.slice(0, 3).map((heading) => `"${heading.slice(0, 30)}"`);
    evidence.push({ weight: found.length - 1, reason: t('It has the sections {0}.', inList(names)) });
  }
  return evidence;
}

function spaced(name: string): string {
  return name.replace(/(?<=[a-z]{2})(?=[A-Z][a-z])|[\s_.-]+/g, ' ').trim();
}

/** The file's own words, without those that its new path says anyway. An ADR keeps its number, by which it is cited. */
function nameOf(stem: string, title: string | undefined, kind: DocumentKind): string {
  const wordsIn = (text: string): string[] =>
    (
      text
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .normalize()
        .toLowerCase()
        .match(/[a-z\d\p{Lo}]+/gu) ?? []
    ).filter((word) => word !== kind && !KIND_WORD.test(word));
  const words = [stem, title ?? ''].map(wordsIn).find((each) => each.some((word) => /\D/.test(word)));
  return (words ?? [kind === 'architecture' ? 'overview' : UNNAMED])
    .slice(0, 8)
    .join('-')
    .slice(0, 60)
    .replace(/-$|\p{Cs}$/u, '');
}
