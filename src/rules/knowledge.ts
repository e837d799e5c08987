import { t } from '@vscode/l10n';
import { findSection, scanSections } from '../text/markdown/sections';
import { lineAt, type Rule } from './rule';

const answerAfterEvidence: Rule = {
  id: 'answer-after-evidence',
  severity: 'info',
  on: ['explore'],
  *check({ source }) {
    const sections = scanSections(source.text, source.frontmatter.bodyStart);
    const answer = findSection(sections, /^(?:速答|(?:quick |short )?answer|tl;?dr)/i);
    const evidence = findSection(sections, /^(?:(?:关键)?证据|(?:key )?evidence)/i);
    if (!answer || !evidence || answer.start < evidence.start) return;
    yield {
      at: lineAt(answer.heading.start),
      message: t('The answer follows its evidence. Move it up, so that a reader meets it first.'),
    };
  },
};

export const KNOWLEDGE_RULES: readonly Rule[] = [answerAfterEvidence];
