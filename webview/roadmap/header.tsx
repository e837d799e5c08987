import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { RoadmapNode, RoadmapState } from '../../src/pages/roadmap';
import { Icon, TextField } from '../shared/controls';
import { FileLink, Notice } from '../shared/notices';
import { LookIcon, LOOKS, type Look } from './looks';

interface HeaderProps {
  readonly state: RoadmapState;
  readonly selected: string | undefined;
  readonly onSelect: (slug: string) => void;
}

export function matches({ slug, description }: RoadmapNode, query: string): boolean {
  return `${slug} ${description}`.toLowerCase().includes(query.trim().toLowerCase());
}

/** The legend doubles as a way around: each of its entries, like the search, steps through its items. */
export function Header({ state, selected, onSelect }: HeaderProps): VNode {
  const { title, phaseLabel, files, nodes, chain, hold, problems } = state;
  const [query, setQuery] = useState('');
  const slugsOf = (suits: (node: RoadmapNode) => boolean): string[] =>
    nodes.filter(suits).map(({ slug }) => slug);
  const stepThrough = (slugs: readonly string[]) => () => {
    const next = slugs[(slugs.indexOf(selected ?? '') + 1) % slugs.length];
    if (next !== undefined) onSelect(next);
  };
  const key = (icon: VNode, words: string, slugs: readonly string[]): VNode | false =>
    slugs.length > 0 && (
      <button type="button" class="chip" title={t('Go to the next')} onClick={stepThrough(slugs)}>
        {icon}
        {words}
      </button>
    );
  const found = slugsOf((node) => matches(node, query));
  return (
    <header class="stack tight">
      <p class="eyebrow row">
        <span>
          {t('Roadmap')} · {phaseLabel}
        </span>
        {files.map((file) => (
          <FileLink key={file} file={file} />
        ))}
      </p>
      <h1 title={title}>{title}</h1>
      <div class="row legend">
        {(Object.keys(LOOKS) as Look[]).map((look) => {
          const slugs = slugsOf((node) => node.look === look);
          return key(<LookIcon look={look} />, `${slugs.length} ${LOOKS[look].label()}`, slugs);
        })}
        {key(
          <Icon name="star-full" />,
          t('minimal loop'),
          slugsOf((node) => node.minimalLoop),
        )}
        {key(<Icon name="link" />, t('longest open chain: {0}', chain.length), chain)}
        {nodes.length > 1 && (
          <div class="find">
            <span class="quiet" role="status">
              {query !== '' && t('{0} found', found.length)}
            </span>
            <TextField
              hideLabel
              label={t('Find an item')}
              placeholder={t('Find an item')}
              value={query}
              onInput={(typed) => {
                setQuery(typed);
                const [first] = slugsOf((node) => matches(node, typed));
                if (typed !== '' && first !== undefined) onSelect(first);
              }}
              onSubmit={stepThrough(found)}
            />
          </div>
        )}
      </div>
      {hold && <Notice level="info">{hold}</Notice>}
      {problems.length > 0 && (
        <Notice level="error">
          <ul class="plain problems">
            {problems.map(({ file, line, message }, index) => (
              <li key={index}>
                {message}{' '}
                <FileLink file={file} line={line}>
                  {t('Line {0}', line)}
                </FileLink>
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </header>
  );
}
