import { t } from '@vscode/l10n';
import { moveDocuments } from '../rules/moving/move-documents';
import { oneLine } from '../text/display';
import {
  architectureFolder,
  GROUP_SIZE,
  isDueForGrouping,
  looseOfType,
} from '../workflows/architecture/naming';
import { gateOn } from '../workflows/common/approval';
import { fileName, joinPath } from '../workspace/files';
import { planOf, refuse, type Action } from '../workspace/plan';

/** Moves each `TYPE-SLUG.md` to `TYPE/SLUG.md`, and updates the links. A gate, so that it is previewed. */
export function groupArchitecture(root: string, type: string): Action {
  return (snapshot) => {
    const paths = looseOfType(snapshot, root, type);
    if (!isDueForGrouping(snapshot, root, type))
      return refuse(
        t(
          'A type gets its own folder at {0} documents, and "{1}" has {2}.',
          GROUP_SIZE,
          oneLine(type),
          paths.length,
        ),
      );
    const folder = joinPath(architectureFolder(root), type);
    const moves = paths.map((from) => ({
      from,
      to: joinPath(folder, fileName(from).slice(`${type}-`.length)),
    }));
    const { changes, notUpdated } = moveDocuments(snapshot, moves);
    const advice = notUpdated.map((path) =>
      t('{0} cannot be edited safely, so its links stay as they are.', path),
    );
    const gate = gateOn(
      paths.map((path) => snapshot.source(path)),
      t('Move'),
      advice,
    );
    return planOf(
      { title: t('Move {0} documents into architecture/{1}/', paths.length, type), gate },
      changes,
    );
  };
}
