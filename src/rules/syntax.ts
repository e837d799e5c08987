import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { applyEdits } from '../text/edits';
import { endOfLine, startOfLine, startOfNextLine } from '../text/lines';
import { mendSyntax, MOST_MENDED, readAs, type Format } from '../text/mend-syntax';
import { sameValue, textsIn } from '../text/yaml/nodes';
import { renderScalar } from '../text/yaml/write';
import { isYaml } from '../workspace/files';
import type { Fix, Problem } from '../workspace/problem';
import type { Source } from '../workspace/source';
import { fixIn, type Rule } from './rule';

/** The faults that reading found in a file, with their fixes. */
export function syntaxProblems(source: Source): Problem[] {
  const { problems } = source;
  if (problems.length === 0 || source.obstacle || source.damage) return problems;
  const invalid = problems.filter(({ rule }) => rule !== 'repeated-key');
  const edits = invalid.length > 0 ? mendSyntax(source.text, formatOf(source)) : undefined;
  return problems.map((problem) => {
    const fix = invalid.includes(problem)
      ? edits && fixIn(source, 'mechanical', mendingTitle(source, edits), edits)
      : removeRepeat(source, problem);
    return fix ? { ...problem, fix } : problem;
  });
}

function formatOf({ path }: Source): Format {
  return isYaml(path) ? 'yaml' : 'markdown';
}

function mendingTitle({ text }: Source, edits: Fix['edits']): string {
  if (edits.every((edit) => /^ *\t\s*$/.test(text.slice(edit.start, edit.end))))
    return t('Replace tabs with spaces');
  if (!edits.every((edit) => /^["']|["']$/.test(edit.text))) return t('Mend the YAML');
  return edits.length === 1 && !/[\r\n]/.test(edits[0]?.text ?? '')
    ? t('Quote the value')
    : t('Quote the values');
}

/** Offered where the line can go without changing what is read. */
function removeRepeat(source: Source, { line }: Problem): Fix | undefined {
  const { text, frontmatter } = source;
  if (frontmatter.bodyStart > MOST_MENDED) return undefined;
  const start = source.lines.startOf(line) ?? 0;
  const removal = [{ start, end: startOfNextLine(text, start), text: '' }];
  const after = readAs(applyEdits(text, removal), formatOf(source));
  if (after.faults.length >= frontmatter.faults.length || !sameValue(after.root, frontmatter.root))
    return undefined;

  // Other parsers take the last value, so only a copy of the line that holds is sure to mean nothing.
  const written = text.slice(start, endOfLine(text, start)).trim();
  const key = written.split(/[:：]/, 1)[0];
  const holder = [...textsIn(frontmatter.root)].findLast(
    ([name, node]) => name === key && node.start < start,
  );
  const held = holder && text.slice(startOfLine(text, holder[1].start), endOfLine(text, holder[1].start));
  const isCopy = held?.replace(/^\s*(?:- +)?/, '').trim() === written;
  return fixIn(source, isCopy ? 'mechanical' : 'decision', t('Remove the repeated key'), removal);
}

/** After one of these, a `#` can only start a remark. */
const CLOSED_FIELDS = /^(?:status|severity|confidence|nature|doc_type|created|date|minimal_loop)$/;

const valueCutShort: Rule = {
  id: 'value-cut-short',
  severity: 'warning',
  inHistory: true,
  *check({ source }) {
    const { start, bodyStart, root } = source.frontmatter;
    const text = bodyStart <= source.top.length ? source.top : source.text;
    if (start === undefined || !/\S #[^\s#]/.test(text.slice(start, bodyStart))) return;
    for (const [key, node] of textsIn(root)) {
      const rest = text.slice(node.end, endOfLine(text, node.end)).trimEnd();
      // A comment has a space after its mark. After quotes, only a number looks like lost text.
      const quoted = /["'|>]/.test(text.charAt(node.start));
      if (!(quoted ? /^ #\d/ : /^ #[^\s#]/).test(rest) || CLOSED_FIELDS.test(key)) continue;
      const whole = renderScalar((node.value + rest).trim(), false);
      const edit = {
        start: node.start,
        end: node.end + rest.length,
        text: node.start === node.end ? ` ${whole}` : whole,
      };
      yield {
        at: { start: node.end + 1, end: edit.end },
        message: t(
          '"{0}" is read as a comment, not as part of the value. Quote the whole value.',
          truncate(oneLine(rest), 40),
        ),
        fix: fixIn(source, 'likely', t('Quote the value'), [edit]),
      };
    }
  },
};

export const SYNTAX_RULES: readonly Rule[] = [valueCutShort];
