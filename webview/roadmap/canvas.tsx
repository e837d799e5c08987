import type { Point } from '@dagrejs/dagre';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { Button } from '../shared/controls';
import { Drawing, type DrawingProps } from './drawing';
import { neighbour } from './neighbour';
import type { Viewport } from './use-viewport';

const ZOOM_STEP = 1.25;
const PAN_STEP = 120;
const WAYS: Readonly<Partial<Record<string, Point>>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** By default, the selected one. */
export function focusCard(slug?: string): void {
  const card = slug === undefined ? '.node.selected' : `[data-slug="${CSS.escape(slug)}"]`;
  document.querySelector<HTMLElement>(`${card} .node-face`)?.focus({ preventScroll: true });
}

export function Canvas({ viewport, ...props }: DrawingProps & { readonly viewport: Viewport }): VNode {
  const { state, layout, selected, onSelect } = props;
  const { ref, view, pan, zoom, fit, reveal } = viewport;
  // Panning must not draw five hundred cards again.
  const drawing = useMemo(() => <Drawing {...props} />, [state, layout, selected]);
  const zoomBy = (factor: number) => () => {
    zoom(factor);
  };
  const goTo = (slug: string | undefined): void => {
    if (slug === undefined) return;
    onSelect(slug);
    focusCard(slug);
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const way = WAYS[event.key];
    if (way && event.shiftKey) pan(-way.x * PAN_STEP, -way.y * PAN_STEP);
    else if (way) goTo(neighbour(layout, selected ?? '', way));
    else if (event.key === 'Home' || event.key === 'End')
      goTo(state.nodes.at(event.key === 'Home' ? 0 : -1)?.slug);
    else if (event.key === '+' || event.key === '=') zoom(ZOOM_STEP);
    else if (event.key === '-') zoom(1 / ZOOM_STEP);
    else if (event.key === '0') fit();
    else return;
    event.preventDefault();
  }

  function onWheel(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, clientX, clientY } = event;
    const { left = 0, top = 0 } = ref.current?.getBoundingClientRect() ?? {};
    if (event.ctrlKey || event.metaKey)
      zoom(Math.exp(-Math.max(-30, Math.min(30, deltaY)) / 150), { x: clientX - left, y: clientY - top });
    else if (event.shiftKey && deltaX === 0) pan(-deltaY, 0);
    else pan(-deltaX, -deltaY);
  }

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const dragging = new AbortController();
    let last = down;
    const onMove = (event: PointerEvent): void => {
      if (last === down && Math.hypot(event.x - down.x, event.y - down.y) < 4) return;
      // From here on it is a drag, and the card under the pointer gets no click.
      ref.current?.setPointerCapture(down.pointerId);
      pan(event.x - last.x, event.y - last.y);
      last = event;
    };
    const stop = (): void => {
      dragging.abort();
    };
    addEventListener('pointermove', onMove, dragging);
    for (const end of ['pointerup', 'pointercancel']) addEventListener(end, stop, dragging);
  }

  return (
    <div class="stage">
      <div
        ref={ref}
        class={view.scale < 0.5 ? 'canvas far' : 'canvas'}
        role="application"
        aria-label={t(
          'Dependency graph. Arrow keys move between items, and pan with Shift. Plus and minus zoom, and 0 fits.',
        )}
        onKeyDown={onKeyDown}
        onWheel={onWheel}
        onPointerDown={onPointerDown}
        onKeyUp={({ key }) => {
          if (key === 'Tab' && selected !== undefined) reveal(selected);
        }}
      >
        <div class="sheet" style={{ transform: `translate(${view.x}px, ${view.y}px) scale(${view.scale})` }}>
          {drawing}
        </div>
      </div>
      <div class="zoom row">
        <Button icon="zoom-out" label={t('Zoom Out (-)')} onClick={zoomBy(1 / ZOOM_STEP)} />
        <span class="quiet">{Math.round(view.scale * 100)}%</span>
        <Button icon="zoom-in" label={t('Zoom In (+)')} onClick={zoomBy(ZOOM_STEP)} />
        <Button icon="screen-full" label={t('Fit (0)')} onClick={fit} />
      </div>
    </div>
  );
}
