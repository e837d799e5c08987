import './roadmap.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { RoadmapState } from '../../src/pages/roadmap';
import { setup, stored } from '../shared/editor';
import { useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { ActionBar } from './action-bar';
import { Canvas, focusCard } from './canvas';
import { Details } from './details';
import { DropDialog } from './drop-dialog';
import { formFor, type Form } from './forms';
import { Header } from './header';
import { ItemDialog } from './item-dialog';
import { layOut } from './layout';
import { useViewport } from './use-viewport';

const newItemForm = ({ nodes }: RoadmapState): Form =>
  formFor(undefined, { minimalLoop: nodes.length === 0 });

/** A command may ask for an item or a form. It is heeded once, and never at the cost of what is being typed. */
function heedRequest(state: RoadmapState): void {
  const { request, item, form } = setup.address.options;
  if (request === undefined || stored.get('request') === request) return;
  stored.set('request', request);
  const node = state.nodes.find(({ slug }) => slug === item);
  if (node) stored.set('selected', node.slug);
  if (form && !stored.get('form'))
    stored.set('form', form === 'edit' && node ? formFor(node) : newItemForm(state));
}

function whyEmpty({ problems, hasItemsFile }: RoadmapState): string {
  if (problems.length > 0) return t('No item could be read. Mend the problems above.');
  return hasItemsFile
    ? t('There are no items yet. Each item that you add becomes one feature.')
    : t('This roadmap has no items file. One can be created from the list in its text.');
}

function RoadmapPage({ state }: { readonly state: RoadmapState }): VNode {
  heedRequest(state);
  const { nodes, ready } = state;
  const [chosen, setChosen] = useDraft<string | undefined>('selected', undefined);
  const [form, setForm] = useDraft<Form | undefined>('form', undefined);
  const node =
    nodes.find(({ slug }) => slug === chosen) ??
    nodes.find(({ open, feature }) => open && feature) ??
    nodes.find(({ slug }) => slug === ready[0]) ??
    nodes.find(({ open }) => open) ??
    nodes[0];
  const selected = node?.slug;

  // Sorted, so that the cards keep their places while the person reorders the items.
  const shape = JSON.stringify(nodes.map(({ slug, dependsOn }) => [slug, ...dependsOn].join()).sort());
  const layout = useMemo(() => layOut(nodes), [shape]);
  const viewport = useViewport(layout, selected);
  const select = (slug: string): void => {
    setChosen(slug);
    viewport.reveal(slug);
  };
  useLayoutEffect(() => {
    if (!form && document.hasFocus()) focusCard();
  }, [form === undefined]);

  const onClose = (slug?: string): void => {
    if (slug !== undefined) select(slug);
    setForm(undefined);
  };
  return (
    <main class="roadmap">
      <Header state={state} selected={selected} onSelect={select} />
      {node ? (
        <div class="workspace">
          <Canvas
            state={state}
            layout={layout}
            viewport={viewport}
            selected={selected}
            onSelect={select}
            setForm={setForm}
          />
          <Details node={node} nodes={nodes} onSelect={select} setForm={setForm} />
        </div>
      ) : (
        <p class="empty quiet">{whyEmpty(state)}</p>
      )}
      <ActionBar
        state={state}
        onSelect={select}
        onAdd={() => {
          setForm(newItemForm(state));
        }}
      />
      {form?.kind === 'item' && <ItemDialog form={form} nodes={nodes} setForm={setForm} onClose={onClose} />}
      {form?.kind === 'drop' && <DropDialog form={form} nodes={nodes} setForm={setForm} onClose={onClose} />}
    </main>
  );
}

// The editor may hand over the focus after the graph is drawn.
addEventListener('focus', () => {
  if (document.activeElement === document.body) focusCard();
});

mount(RoadmapPage);
