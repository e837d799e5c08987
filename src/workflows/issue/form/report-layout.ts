import { oneLine } from '../../../text/display';
import { applyEdits, type TextEdit } from '../../../text/edits';
import { setFrontmatter } from '../../../text/frontmatter';
import { lineEndAt } from '../../../text/lines';
import { escapeMarkdown, plainText } from '../../../text/markdown/inline';
import { headingLines, labelledValue } from '../../../text/markdown/scan';
import type { Source } from '../../../workspace/source';
import { titleOf } from '../../common/document';
import type { Language } from '../../workflow';
import { SEVERITY_LABEL, severityOf } from '../read';
import { frequencyIn, frequencyWords } from './frequency';
import { joined } from './labels';
import { REPORT_PARTS, type ReportPart } from './parts';
import { REASON_GAP, reportSlots } from './report-slots';
import type { Layout } from './revise';
import { fillSlot, typedIn } from './slots';

const LEVEL = /\bP[0-3]\b/i;

/** `language` is that of the headings and labels that writing may have to add. */
export function reportLayout(language: Language): Layout<ReportPart> {
  return {
    keys: REPORT_PARTS,
    read(source) {
      const { parts, rating } = reportSlots(source, language);
      const rated = rating && LEVEL.exec(source.text.slice(rating.start, rating.end))?.[0];
      return {
        ...Object.fromEntries(Object.entries(parts).map(([key, slot]) => [key, typedIn(slot)])),
        title: titleOf(source) ?? '',
        frequency: frequencyIn(typedIn(parts.frequency)),
        severity: severityOf(source) ?? rated ?? '',
      };
    },
    write(source, key, typed) {
      if (key === 'title') return applyEdits(source.text, titleEdits(source, oneLine(typed)));
      if (key === 'severity') return applyEdits(source.text, severityEdits(source, oneLine(typed), language));
      const words = key === 'frequency' ? frequencyWords(oneLine(typed), language) : typed;
      return fillSlot(source.text, reportSlots(source, language).parts[key], words);
    },
  };
}

/** The title is the summary, the first heading, or both. A heading that says something else is kept. */
function titleEdits(source: Source, title: string): TextEdit[] {
  const { text, frontmatter } = source;
  const [first] = headingLines(text, frontmatter.bodyStart);
  const heading = first?.level === 1 && plainText(first.text) === titleOf(source) ? first : undefined;
  const inField = !heading || source.field('summary') !== undefined;
  return [
    ...(inField ? setFrontmatter(text, frontmatter, { summary: title }) : []),
    ...(heading ? [{ start: heading.start, end: heading.end, text: `# ${escapeMarkdown(title)}` }] : []),
  ];
}

/** It may stand in the frontmatter, in a line under the title, and at the start of its section. */
function severityEdits(source: Source, severity: string, language: Language): TextEdit[] {
  const { text, frontmatter, sections } = source;
  const firstSection = sections.find(({ heading }) => heading.level > 1)?.heading.start ?? text.length;
  const line = labelledValue(text, SEVERITY_LABEL, frontmatter.bodyStart, firstSection);
  const edits = !line || source.field('severity') ? setFrontmatter(text, frontmatter, { severity }) : [];
  if (line) {
    const level = escapeMarkdown(severity);
    edits.push({ ...line, text: LEVEL.test(line.value) ? line.value.replace(LEVEL, () => level) : level });
  }

  const { rating, sections: slots } = reportSlots(source, language);
  const bold = `**${escapeMarkdown(severity)}**`;
  if (rating) return [...edits, { ...rating, text: bold }];
  if (!slots.severity.section) return edits;
  const { start, end, markdown, render } = slots.severity;
  const rated = render(bold + joined(REASON_GAP, markdown)).replace(/\r\n|\r|\n/g, lineEndAt(text, start));
  return [...edits, { start, end, text: rated }];
}
