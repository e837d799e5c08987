import './related.css';
import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { RelatedGroup } from '../../src/guidance/related';
import { FileLink } from '../shared/notices';

/** What else the reader should know of: decisions and pitfalls, or what implements a requirement. */
export function Related({
  groups = [],
}: {
  readonly groups: readonly RelatedGroup[] | undefined;
}): VNode | null {
  if (groups.length === 0) return null;
  return (
    <section class="related" aria-label={t('Related documents')}>
      {groups.map(({ key, heading, entries }) => (
        <details key={key} open={entries.length <= 8}>
          <summary>
            <strong>{heading}</strong> <span class="quiet">{entries.length}</span>
          </summary>
          <ul class="plain">
            {entries.map(({ file, title, phase }) => (
              <li key={file}>
                <FileLink file={file}>{title}</FileLink>
                <span class="chip">{phase}</span>
              </li>
            ))}
          </ul>
        </details>
      ))}
    </section>
  );
}
