import { t } from '@vscode/l10n';
import { addLink, indexIn, mentions } from '../workflows/architecture/index-links';
import { GROUP_SIZE, looseOfType, typeInName } from '../workflows/architecture/naming';
import { fileName, joinPath, parentPath } from '../workspace/files';
import { fixIn, titleLine, type Rule } from './rule';

const notInIndex: Rule = {
  id: 'not-in-index',
  severity: 'warning',
  on: ['architecture'],
  *check({ snapshot, source, location }) {
    const index = indexIn(snapshot, joinPath(location.root, 'architecture'));
    if (!index || index.obstacle) return;
    const nearer = location.isFolder ? indexIn(snapshot, parentPath(source.path)) : undefined;
    if (mentions(index, source.path) || (nearer && mentions(nearer, source.path))) return;
    const name = fileName(index.path);
    yield {
      at: titleLine(source),
      message: t('{0} does not link to this document, so an agent may not find it. Add a link.', name),
      fix: fixIn(index, 'mechanical', t('Link to {0} from {1}', fileName(source.path), name), [
        addLink(index, source),
      ]),
    };
  },
};

const ungrouped: Rule = {
  id: 'ungrouped-architecture',
  severity: 'info',
  on: ['architecture'],
  *check({ snapshot, source, location }) {
    const type = typeInName(location.name);
    if (location.isFolder || type === undefined) return;
    const group = looseOfType(snapshot, location.root, type);
    if (group.length < GROUP_SIZE || group[0] !== source.path) return;
    yield {
      at: titleLine(source),
      message: t('{0} documents have the type "{1}". Move them into architecture/{1}/.', group.length, type),
    };
  },
};

export const ARCHITECTURE_RULES: readonly Rule[] = [notInIndex, ungrouped];
