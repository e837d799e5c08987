import { useEffect } from 'preact/hooks';
import type { NameCheck } from '../../src/pages/issue-form';
import type { ReportState } from '../../src/pages/report';
import { withFiles } from '../../src/workflows/issue/form/changed-files';
import type { ReportPart } from '../../src/workflows/issue/form/parts';
import type { IssuePath } from '../../src/workflows/issue/read';
import { useNameCheck } from '../issue-form/naming';
import { useForm, type Form } from '../issue-form/use-form';
import { useDraft } from '../shared/hooks';
import { ask } from './editor';

/** The editor's state, with all that the person has added to it. */
export interface ReportDraft extends ReportState {
  readonly form: Form<ReportPart>;
  readonly check: NameCheck | undefined;
  readonly confirmable: boolean;
  readonly slug: string | undefined;
  readonly setSlug: (slug: string) => void;
  readonly path: IssuePath | undefined;
  readonly setPath: (path: IssuePath) => void;
}

export function useReport(state: ReportState): ReportDraft {
  const { report, place, opening } = state;
  const form = useForm<ReportPart>(report?.parts ?? {});
  const [slug, setSlug] = useDraft<string | undefined>('slug', undefined);
  const [path, setPath] = useDraft<IssuePath | undefined>('path', undefined);
  const check = useNameCheck({ title: form.value('title'), slug }, ask);

  // Each selection is added once, so that taking it out again lasts.
  const [added, setAdded] = useDraft<string | undefined>('place', undefined);
  useEffect(() => {
    if (place === undefined || place === added) return;
    setAdded(place);
    form.change({ environment: withFiles(form.value('environment'), [place]) });
  }, [place]);

  // A request never takes the place of a title that the person typed.
  const [offered, setOffered] = useDraft<string>('opening', '');
  useEffect(() => {
    if (!opening || opening.title === offered || !['', offered].includes(form.value('title'))) return;
    setOffered(opening.title);
    form.change({ title: opening.title });
    if (opening.isFastTrack) setPath('fast-track');
  }, [opening?.title]);

  return { ...state, form, check, confirmable: report?.confirmable ?? true, slug, setSlug, path, setPath };
}
