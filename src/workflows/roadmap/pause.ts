import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import { planOf, refuse, type Action } from '../../workspace/plan';
import { changeDocument, setsStatus } from '../common/change-document';
import { statusOf, statusPlace } from '../common/document';
import { closedBy } from '../common/state';
import { isPaused } from './entries';

/** Pauses a roadmap, or resumes it. */
export function setPaused(roadmap: Item, paused: boolean): Action {
  return (snapshot) => {
    if (snapshot.entry(roadmap.at.file)?.isFolder !== false)
      return refuse(t('{0} has no document to record that on.', roadmap.id), roadmap.at);
    const main = snapshot.source(roadmap.at.file);
    if (closedBy(main))
      return refuse(t('{0} is closed ({1}).', roadmap.id, statusOf(main) ?? ''), statusPlace(main));
    const status = paused ? 'paused' : 'active';
    const title = paused
      ? t('Pause the roadmap {0}', roadmap.name)
      : t('Resume the roadmap {0}', roadmap.name);
    if (isPaused(main) === paused) return planOf({ title }, []);
    return planOf({ title }, [changeDocument(main, { fields: { status }, description: setsStatus(status) })]);
  };
}
