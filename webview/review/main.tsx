import { mount } from '../shared/mount';
import './review.css';
import './notes.css';
import './decision.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useCallback, useEffect, useMemo, useState } from 'preact/hooks';
import type { ReviewState } from '../../src/pages/review';
import { Related } from '../knowledge/related';
import { askCommon, stored } from '../shared/editor';
import { useDraft } from '../shared/hooks';
import { Markdown, renderExcerpt } from '../shared/markdown/markdown';
import { orToast } from '../shared/notices';
import { ActionBar } from './action-bar';
import { goTo, passagesBetween } from './blocks';
import { CHANGE, markChanges } from './changes';
import { ChangesBar } from './changes-bar';
import { useComparison } from './comparison';
import { DecisionDialog, type Answers } from './decision-dialog';
import { useDrafts, type Drafts } from './drafts';
import { NoteCard, NoteComposer } from './note-card';
import { MarginButton, SelectionButton } from './note-starter';
import { NotesLayer, type Placed, type Shown } from './notes-layer';
import { Outline } from './outline';
import { Essentials, Header, Readiness } from './overview';
import { Plans } from './plans';

function Review({ state }: { readonly state: ReviewState }): VNode {
  const { document: excerpt, decision } = state;
  const [shown, setShown] = useState<Shown | undefined>(undefined);
  const [answers, setAnswers] = useDraft<Answers | undefined>('answers', undefined);
  const layout = `${state.revision} ${excerpt.line}`;
  const drafts = useDrafts(layout);
  const comparison = useComparison(state);
  const { against } = comparison;
  useKeptScroll(shown !== undefined);

  const adjust = useCallback(
    (blocks: HTMLElement) => {
      if (against !== undefined) markChanges(renderExcerpt({ ...excerpt, text: against }), blocks);
    },
    [against],
  );
  const changes = useMemo(() => [...(shown?.root.querySelectorAll<HTMLElement>(CHANGE) ?? [])], [shown]);
  const showLine = (line: number): void => {
    const [passage] =
      shown && line >= excerpt.line && line > 1 ? passagesBetween(shown.root, line, Infinity) : [];
    if (passage) goTo(passage);
    else orToast(askCommon('open', { file: excerpt.file, line }));
  };
  const cards = cardsOf(state, drafts, layout);
  const loose = cards.filter(({ place }) => !place);
  const canChoose = decision !== undefined && !state.plans.some(({ chosen }) => chosen);

  return (
    <>
      <div class="review">
        <Outline shown={shown} notes={state.notes} changes={changes} />
        <main class="stack">
          <Header state={state} />
          <ChangesBar comparison={comparison} baselines={state.baselines} changes={changes} />
          <Readiness state={state} showLine={showLine} />
          <Essentials state={state} showLine={showLine} />
          <Related groups={state.related} />
          <Plans
            plans={state.plans}
            choose={
              canChoose
                ? (plan) => {
                    setAnswers({ plan });
                  }
                : undefined
            }
          />
          {loose.length > 0 && (
            <section class="stack tight" aria-label={t('Notes without a passage')}>
              {loose.map(({ key, content }) => (
                <div key={key}>{content}</div>
              ))}
            </section>
          )}
          <article class="document">
            {shown && <MarginButton shown={shown} drafts={drafts} />}
            <Markdown
              excerpt={excerpt}
              adjust={adjust}
              onShown={(root) => {
                setShown({ root });
              }}
            />
            {shown && <SelectionButton shown={shown} drafts={drafts} />}
            {shown && (
              <NotesLayer shown={shown} placed={cards.filter((card): card is Placed => !!card.place)} />
            )}
          </article>
        </main>
      </div>
      <ActionBar
        state={state}
        drafts={drafts}
        openDecision={() => {
          setAnswers({});
        }}
      />
      {answers && (
        <DecisionDialog state={state} comparison={comparison} answers={answers} setAnswers={setAnswers} />
      )}
    </>
  );
}

type Card = Omit<Placed, 'place'> & Partial<Pick<Placed, 'place'>>;

/** The saved notes, but for those being rewritten, and then the drafts. */
function cardsOf({ notes }: ReviewState, drafts: Drafts, layout: string): Card[] {
  const saved = notes
    .filter(({ id }) => !drafts.all.some(({ edits }) => edits === id))
    .map((note) => ({
      key: note.id,
      place: note.anchor,
      stale: false,
      quote: note.resolved ? undefined : note.quote,
      content: <NoteCard note={note} drafts={drafts} />,
    }));
  const unsaved = drafts.all.map((draft) => ({
    key: draft.key,
    place: draft.place,
    stale: draft.layout !== layout,
    quote: draft.quote,
    content: <NoteComposer draft={draft} drafts={drafts} notes={notes} />,
  }));
  return [...saved, ...unsaved];
}

/** Brings back the scroll position after the window reloads. */
function useKeptScroll(ready: boolean): void {
  useEffect(() => {
    if (!ready) return;
    scrollTo({ top: Number(stored.get('scroll') ?? 0) });
    addEventListener('scrollend', () => {
      stored.set('scroll', scrollY);
    });
  }, [ready]);
}

mount(Review);
