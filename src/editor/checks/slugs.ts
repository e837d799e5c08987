import * as vscode from 'vscode';
import { completionsAt, describeTarget, slugAt, type Described } from '../../guidance/slugs';
import { escapeMarkdown } from '../../text/markdown/inline';
import type { Projects } from '../projects/projects';
import { DOCUMENTS, offsetOf, rangeOf, spanRange } from './ranges';

/** Completion, hover and Go to Definition in frontmatter and YAML. */
export function registerSlugs(projects: Projects): vscode.Disposable {
  const slugUnder = (
    { uri }: vscode.TextDocument,
    position: vscode.Position,
  ): { range: vscode.Range; target: vscode.Uri; slug: Described } | undefined => {
    const found = projects.locate(uri);
    if (!found) return undefined;
    const snapshot = found.project.snapshot();
    const source = snapshot.source(found.path);
    const slug = slugAt(snapshot, found.path, offsetOf(source, position));
    return slug && { slug, range: spanRange(source, slug), target: found.project.uriOf(slug.at.file) };
  };

  /** Only the choice in view is described, since that reads its files. */
  const descriptions = new WeakMap<vscode.CompletionItem, () => Described>();
  const completion: vscode.CompletionItemProvider = {
    provideCompletionItems: ({ uri }, position) => {
      const found = projects.locate(uri);
      if (!found) return undefined;
      const snapshot = found.project.snapshot();
      const source = snapshot.source(found.path);
      const completions = completionsAt(snapshot, found.path, offsetOf(source, position));
      const range = completions && spanRange(source, completions);
      return completions?.choices.map(({ value, target }, index) => {
        const item = new vscode.CompletionItem(
          value,
          target ? vscode.CompletionItemKind.Reference : vscode.CompletionItemKind.EnumMember,
        );
        if (target) descriptions.set(item, () => describeTarget(snapshot, target));
        const insertText = completions.needsSpace ? ` ${value}` : value;
        return Object.assign(item, { range, insertText, sortText: String(index).padStart(6, '0') });
      });
    },
    resolveCompletionItem: (item) => {
      const described = descriptions.get(item)?.();
      return Object.assign(item, { documentation: described && markdownOf(described) });
    },
  };

  return vscode.Disposable.from(
    vscode.languages.registerCompletionItemProvider(DOCUMENTS, completion, ' ', '['),
    vscode.languages.registerHoverProvider(DOCUMENTS, {
      provideHover: (document, position) => {
        const found = slugUnder(document, position);
        return found && new vscode.Hover(markdownOf(found.slug), found.range);
      },
    }),
    vscode.languages.registerDefinitionProvider(DOCUMENTS, {
      provideDefinition: (document, position) => {
        const found = slugUnder(document, position);
        return (
          found && [
            {
              originSelectionRange: found.range,
              targetUri: found.target,
              targetRange: rangeOf({ line: found.slug.at.line }),
            },
          ]
        );
      },
    }),
  );
}

function markdownOf({ title, state, at }: Described): vscode.MarkdownString {
  const facts = [state, at.file].filter((fact) => fact !== undefined).map(escapeMarkdown);
  return new vscode.MarkdownString(`**${escapeMarkdown(title)}**\n\n${facts.join(' · ')}`);
}
