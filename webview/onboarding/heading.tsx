import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Takes the focus, since the button that led here is gone. */
export function Heading({
  project,
  title,
  reason,
}: Readonly<Record<'project' | 'title' | 'reason', string>>): VNode {
  const ref = useRef<HTMLHeadingElement | null>(null);
  useEffect(() => {
    scrollTo(0, 0);
    if (document.hasFocus()) ref.current?.focus();
  }, []);
  return (
    <header class="stack tight">
      <p class="eyebrow">
        {t('Set Up Project')} · {project}
      </p>
      <h1 ref={ref} tabIndex={-1}>
        {title}
      </h1>
      <p class="quiet">{reason}</p>
    </header>
  );
}
