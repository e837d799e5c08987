import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { Action } from '../../workspace/plan';
import { planDraft } from '../common/new-unit';
import { renderDocument } from '../common/template';
import { DECISIONS_FOLDER, HANDOFFS_FOLDER, JOURNAL_FOLDER, type JournalType } from './layout';
import { freeStem, languageIn, slugFor, type NewDocument } from './new-document';
import { HANDOFF, JOURNALS } from './outlines';
import { readSession } from './session';

export function newJournalEntry(input: NewDocument & { readonly type: JournalType }): Action {
  return (snapshot) => {
    const { type, title, settings } = input;
    const slug = slugFor(input, type);
    if (typeof slug !== 'string') return slug;
    const keepsApart = type === 'decision-record' && snapshot.entry(DECISIONS_FOLDER)?.isFolder;
    const folder = keepsApart ? DECISIONS_FOLDER : JOURNAL_FOLDER;
    const name = freeStem(snapshot, folder, `${settings.today}-${slug}`, '.md');
    const text = renderDocument(JOURNALS[type], {
      language: languageIn(snapshot, folder, input),
      fields: { type, title: oneLine(title), date: settings.today },
      title,
    });
    const draft = { path: `${folder}/${name}.md`, text };
    return planDraft(snapshot, t('New journal entry {0}', name), draft, `journal/${name}`);
  };
}

/** Starts from what the session knows about the active work. */
export function newHandoff(input: NewDocument): Action {
  return (snapshot) => {
    const { title, settings } = input;
    const slug = slugFor(input, settings.today);
    if (typeof slug !== 'string') return slug;
    const stem = freeStem(snapshot, HANDOFFS_FOLDER, slug.replace(/-handoff$/, ''), '-handoff.md');
    const language = languageIn(snapshot, HANDOFFS_FOLDER, input);
    const work = readSession(snapshot)?.work;
    const known: Partial<Record<string, string>> = {
      objective: escapeMarkdown(work?.objective ?? ''),
      next: work?.nextActions.map((action) => `- ${escapeMarkdown(action)}`).join('\n'),
    };
    const facts = { Date: settings.today, 'Spec Group': work?.group, 'Session Phase': work?.phase };
    // No frontmatter: agents take the title from the first lines.
    const paragraphs = [
      `# Handoff: ${escapeMarkdown(title)}`,
      ...Object.entries(facts).map(([label, value]) => `**${label}**: ${escapeMarkdown(value ?? '—')}`),
      ...Object.entries(HANDOFF).flatMap(([key, { heading, hint }]) => [
        heading[language],
        (known[key] ?? '') || `<!-- ${hint?.[language] ?? ''} -->`,
      ]),
    ];
    const name = `${stem}-handoff`;
    const draft = { path: `${HANDOFFS_FOLDER}/${name}.md`, text: `${paragraphs.join('\n\n')}\n` };
    return planDraft(snapshot, t('New handoff {0}', name), draft, `handoff/${name}`);
  };
}
