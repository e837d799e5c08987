import { t } from '@vscode/l10n';
import { hasChinese, oneLine } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { findSection } from '../../text/markdown/sections';
import { escapeUserText } from '../../text/markdown/user-text';
import { fileName } from '../../workspace/files';
import { planOf, type Action } from '../../workspace/plan';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import { gateOn } from '../common/approval';
import { changeDocument } from '../common/change-document';
import { statusOf } from '../common/document';
import { languageOf } from '../common/root-style';
import { statusWord } from '../common/vocabulary';
import { CHANGE_LOG } from '../knowledge/writing';
import { requirementAdvice } from '../requirement/self-check';

/** Documents that outlive the work: a review dates them, and binds nothing. */
export function isStanding(path: string): boolean {
  return /^[^/]+\/(?:requirements|architecture)\//.test(path);
}

/** `logLine` says what changed, and goes into the document's change log. */
export function markReviewed(path: string, today: string, logLine = ''): Action {
  return (snapshot) => {
    const document = snapshot.source(path);
    const promoted = isStanding(path) && /^(?:draft|草稿)$/.test(statusWord(statusOf(document) ?? ''));
    const logged = oneLine(logLine);
    const dating = promoted
      ? t('set status to current, and last_reviewed to {0}', today)
      : t('set last_reviewed to {0}', today);
    const change = changeDocument(document, {
      fields: { ...(promoted && { status: 'current' }), last_reviewed: today },
      bodyEdits: logged === '' ? [] : [addToChangeLog(document, today, logged)],
      description: logged === '' ? dating : t('{0}; add a line to the change log', dating),
    });
    const advice = requirementAdvice(document)?.map(({ message }) => message);
    const gate = gateOn([document], t('Mark Reviewed'), advice);
    return planOf({ title: t('Mark {0} as reviewed', fileName(path)), gate }, [change]);
  };
}

function addToChangeLog(document: Source, today: string, text: string): TextEdit {
  const language = languageOf(document) ?? (hasChinese(text) ? 'zh' : 'en');
  const entry = escapeUserText(`${today}${language === 'zh' ? '：' : ': '}${text}`);
  const log = findSection(document.sections, CHANGE_LOG.known);
  if (!log)
    return appendBefore(document, document.text.length, `${CHANGE_LOG.heading[language]}\n\n- ${entry}`);
  const last = log.blocks.at(-1);
  if (last?.kind !== 'list' || last.ordered) return appendBefore(document, log.end, `- ${entry}`);
  const bullet = /[-*+]/.exec(document.text.slice(last.start, last.end))?.[0] ?? '-';
  return appendBefore(document, last.end, `${bullet} ${entry}`, '\n');
}
