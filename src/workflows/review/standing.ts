import { t } from '@vscode/l10n';
import { fileName } from '../../workspace/files';
import { planOf, type Action } from '../../workspace/plan';
import { gateOn } from '../common/approval';
import { changeDocument } from '../common/change-document';
import { statusOf } from '../common/document';
import { statusWord } from '../common/vocabulary';

/** Documents that outlive the work: a review dates them, and binds nothing. */
export function isStanding(path: string): boolean {
  return /^[^/]+\/(?:requirements|architecture)\//.test(path);
}

export function markReviewed(path: string, today: string): Action {
  return (snapshot) => {
    const document = snapshot.source(path);
    const promoted = isStanding(path) && /^(?:draft|草稿)$/.test(statusWord(statusOf(document) ?? ''));
    const change = changeDocument(document, {
      fields: { ...(promoted && { status: 'current' }), last_reviewed: today },
      description: promoted
        ? t('set status to current, and last_reviewed to {0}', today)
        : t('set last_reviewed to {0}', today),
    });
    const gate = gateOn([document], t('Mark Reviewed'));
    return planOf({ title: t('Mark {0} as reviewed', fileName(path)), gate }, [change]);
  };
}
