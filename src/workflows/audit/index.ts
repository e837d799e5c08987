import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { namesAt } from '../../text/yaml/nodes';
import { joinPath } from '../../workspace/files';
import type { Brief, Request, Workflow } from '../workflow';
import { closeAudit, dropFinding, resolveGate } from './close';
import { promoteFinding, refuseSecondPromotion } from './promote';
import { readAudit } from './read';
import { scopeOf } from './scope';
import { NATURES } from './terms';

function scanBrief({ snapshot, item }: Request): Brief {
  const index = snapshot.source(item.at.file);
  const dimensions = namesAt(index.data, 'dimensions');
  const task = [
    t('Scope: {0}', oneLine(scopeOf(index)) || t('as the index names it')),
    t('Dimensions: {0}', oneLine((dimensions.length > 0 ? dimensions : NATURES).join(', '))),
  ];
  return { task: task.join('\n'), write: [index.path, joinPath(item.path, 'finding-NN.md')] };
}

export const audit: Workflow = {
  kinds: ['audit', 'finding'],
  label: () => t('Audits'),
  essential: true,
  folders: ['audits'],
  read: readAudit,
  gates: {
    promote: promoteFinding,
    wait: refuseSecondPromotion,
    decide: refuseSecondPromotion,
    resolve: resolveGate,
    close: closeAudit,
  },
  briefs: { scan: scanBrief },
  drops: { finding: dropFinding },
};
