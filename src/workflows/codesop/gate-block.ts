// The documents gate as text. Agents write `- PRD.md: 未更新，原因：…` or `☐ PRD.md — 未更新：…`.
import { linesOf } from '../../text/lines';
import { escapeMarkdown, plainText } from '../../text/markdown/inline';
import { hasProse } from '../../text/markdown/scan';
import type { Wording } from '../common/template';
import type { Language } from '../workflow';

export const GATE_DOCUMENTS = ['CLAUDE.md', 'PRD.md', 'README.md', 'CONTEXT.md', 'ADR'] as const;
export type GateDocument = (typeof GATE_DOCUMENTS)[number];

export interface Verdict {
  readonly document: GateDocument;
  readonly updated: boolean;
  /** Why it was not updated, or what changed in it. */
  readonly reason: string;
}

export const GATE_TITLE = /^(?:文档判定|documents? gate)/i;
const HEADING: Wording = { en: '## Documents gate', zh: '## 文档判定' };
const UPDATED: Wording = { en: 'updated', zh: '已更新' };
const NOT_UPDATED: Wording = { en: 'not updated, reason: ', zh: '未更新，原因：' };
const COLON: Wording = { en: ': ', zh: '：' };

const LINE =
  /^[^\p{L}]*(?:x\][^\p{L}]*)?([a-z](?:[a-z/.]*[a-z])?)[^\p{L}]+(已更新|updated|未更新|not updated)[\s,，:：;；。.—–-]*(?:(?:原因|reason)\s*[:：])?\s*(.*)/iu;

/** Takes `prd`, `PRD.md` or `docs/adr/`. */
export function gateDocument(name: string): GateDocument | undefined {
  const bare = (text: string): string => text.toLowerCase().replace(/^docs\/|\.md$|\/$/g, '');
  return GATE_DOCUMENTS.find((document) => bare(document) === bare(name));
}

/** The verdicts in a record or in an agent's answer. Of two on one document, the later holds. */
export function readVerdicts(text: string): Verdict[] {
  const verdicts = new Map<GateDocument, Verdict>();
  for (const line of linesOf(text)) {
    const [, name = '', word = '', rest = ''] = LINE.exec(plainText(line.text.slice(0, 2000))) ?? [];
    const document = gateDocument(name);
    // "已更新 / 未更新" is the form, not yet filled in.
    if (!document || /^\/\s*(?:未更新|not updated)/i.test(rest)) continue;
    const updated = /^(?:已更新|updated)$/i.test(word);
    verdicts.set(document, { document, updated, reason: hasProse(rest) ? rest : '' });
  }
  return [...verdicts.values()];
}

export function renderVerdicts(verdicts: readonly Verdict[], language: Language): string {
  const lines = verdicts.map(({ document, updated, reason }) => {
    const word = updated ? UPDATED[language] + (reason === '' ? '' : COLON[language]) : NOT_UPDATED[language];
    return `- ${document}: ${word}${escapeMarkdown(reason)}`.trimEnd();
  });
  return `${HEADING[language]}\n\n${lines.join('\n')}\n`;
}
