import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { textOf } from '../../guidance/search/fields';
import { byDate, type Hit } from '../../guidance/search/search-index';
import { lineBelowTitle, snippetOf } from '../../guidance/search/snippet';
import { valueLabel } from '../../guidance/value-label';
import { truncate } from '../../text/display';
import { isYaml } from '../../workspace/files';
import { inert, notify, showFailure } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import { paced } from '../projects/pacing';
import type { Projects } from '../projects/projects';

const SHOWN = 30;
const TITLE_COLUMNS = 48;

interface Found extends Hit {
  readonly project: OpenProject;
}

interface Row extends vscode.QuickPickItem {
  readonly found?: Found;
}

export function registerSearch(projects: Projects): vscode.Disposable {
  let lastTyped = '';
  return vscode.commands.registerCommand('stablehand.search', async (query?: unknown) => {
    await projects.updated();
    if (projects.all.length === 0) {
      notify('info', t('There are no documents to search yet.'), [
        t('Set Up Project'),
        () => vscode.commands.executeCommand('stablehand.setUp'),
      ]);
      return;
    }
    new SearchPicker(projects, (typed) => (lastTyped = typed)).show(
      typeof query === 'string' ? query : lastTyped,
    );
  });
}

class SearchPicker {
  private readonly picker = vscode.window.createQuickPick<Row>();
  private isOpen = true;

  constructor(
    private readonly projects: Projects,
    onClose: (typed: string) => void,
  ) {
    const { picker } = this;
    Object.assign(picker, {
      placeholder: t('Words, "a phrase", or filters such as doc_type=trick status=active tags~=auth'),
      // These two only highlight: every row is always shown.
      matchOnDescription: true,
      matchOnDetail: true,
      // Not in the typed API. Without it the editor would sort the rows by their labels.
      sortByLabel: false,
    });
    const listeners = [
      picker.onDidChangeValue(() => {
        this.list();
      }),
      picker.onDidAccept(() => {
        const found = picker.selectedItems[0]?.found;
        if (!found) return;
        picker.hide();
        openAtMatch(found).catch(showFailure);
      }),
      projects.onDidChange(() => {
        this.catchUp().catch(showFailure);
      }),
    ];
    picker.onDidHide(() => {
      this.isOpen = false;
      onClose(picker.value);
      vscode.Disposable.from(...listeners, picker).dispose();
    });
  }

  show(typed: string): void {
    this.picker.value = typed;
    this.list();
    this.picker.show();
    this.catchUp().catch(showFailure);
  }

  /** Reads what has changed, in slices. Typing meanwhile searches what is read so far. */
  private async catchUp(): Promise<void> {
    const stale = (): OpenProject | undefined => this.projects.all.find(({ search }) => search.isStale);
    if (this.picker.busy || !stale()) return;
    this.picker.busy = true;
    for (let project = stale(); project; project = stale()) await paced(project.search.update(), () => true);
    if (!this.isOpen) return;
    this.picker.busy = false;
    const active = this.picker.activeItems[0];
    const hasMoved = active !== this.picker.items[0];
    this.list();
    // With no active row, Enter would do nothing.
    const same = this.picker.items.find((row) => row.description === active?.description);
    if (hasMoved && same) this.picker.activeItems = [same];
  }

  private list(): void {
    const { all } = this.projects;
    const results = all.map((project) => ({ project, ...project.search.search(this.picker.value, SHOWN) }));
    const total = results.reduce((sum, each) => sum + each.total, 0);
    const rows = results
      .flatMap(({ project, best }) => best.map((hit) => ({ ...hit, project })))
      .sort((a, b) => b.score - a.score || byDate(a.entry, b.entry))
      .slice(0, SHOWN)
      .map((found) => rowOf(found, all.length > 1));
    const isReading = all.some(({ search }) => search.isStale);
    this.picker.title = isReading
      ? t('Search Documents: reading…')
      : total > SHOWN
        ? t('Search Documents: the first {0} of {1}', SHOWN, total)
        : t('Search Documents: {0} found', total);
    this.picker.items =
      rows.length > 0 || isReading ? rows : [{ label: t('No document matches'), alwaysShow: true }];
  }
}

function rowOf(found: Found, namesProject: boolean): Row {
  const { project, entry, needles } = found;
  const { path, title, fields } = entry;
  const place = project.roots.length > 1 ? path : path.slice(path.indexOf('/') + 1);
  const shownTitle = truncate(title, TITLE_COLUMNS);
  return {
    found,
    alwaysShow: true,
    iconPath: new vscode.ThemeIcon(isYaml(path) ? 'checklist' : 'markdown'),
    label: inert(shownTitle),
    description: inert(
      [namesProject ? project.label : '', valueLabel(textOf(fields.status).slice(0, 20)), place]
        .filter((part) => part !== '')
        .join(' · '),
    ),
    detail: inert(lineBelowTitle(project.snapshot().source(path), needles, shownTitle)),
  };
}

async function openAtMatch({ project, entry, needles }: Found): Promise<void> {
  const source = project.snapshot().source(entry.path);
  const range = source.rangeOf(snippetOf(source, needles).match);
  const { line, column, endLine, endColumn } = range;
  const selection = new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
  await openPlace(project, range, { selection });
}
