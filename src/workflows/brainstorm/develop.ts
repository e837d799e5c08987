import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { applyEdits } from '../../text/edits';
import { setFrontmatter } from '../../text/frontmatter';
import { planOf, refuse, type FileChange, type Plan, type Refusal } from '../../workspace/plan';
import { Source } from '../../workspace/source';
import { gateOn } from '../common/approval';
import { changeDocument } from '../common/change-document';
import { slugFault, suggestSlug } from '../common/new-unit';
import { slugOf } from '../common/unit';
import { usualForm } from '../epic/form';
import { newNote } from '../epic/notes';
import { newFeature } from '../feature/create';
import type { Request } from '../workflow';

/** Starts a feature in the form that the root uses, linked with the brainstorm both ways. */
export function developBrainstorm({ snapshot, item, settings }: Request): Plan | Refusal {
  const own = slugOf(item.name);
  const slug = slugFault(own) ? suggestSlug(`${own} ${item.title}`) : own;
  if (slug === '')
    return refuse(t('Its name gives no slug for a feature. Rename it, such as to "export-csv".'), item.at);

  const unit = { root: item.root, slug, summary: item.title, settings };
  const usual = usualForm(snapshot, item.root);
  const create =
    usual?.form === 'note'
      ? newNote({ ...unit, kind: 'feature', place: item.at.file })
      : newFeature({ ...unit, document: 'intent' });
  const created = create(snapshot);
  if (created.kind === 'refusal') return created;

  const notes = snapshot.source(item.at.file);
  const { creates = '', reveal, changes } = created;
  const link = changeDocument(notes, {
    fields: { continued_as: creates },
    description: t('record that it goes on as {0}', creates),
  });
  const gate = gateOn([notes], t('Create Feature'), usual ? [usual.reason] : []);
  return planOf({ title: t('Make {0} a feature', item.name), gate, creates, reveal }, [
    ...changes.map((change) => withSource(change, item.id)),
    link,
  ]);
}

function withSource(creation: FileChange, source: string): FileChange {
  if (!creation.after) return creation;
  const { text, frontmatter } = new Source(creation.path, creation.after);
  return { ...creation, after: Buffer.from(applyEdits(text, setFrontmatter(text, frontmatter, { source }))) };
}
