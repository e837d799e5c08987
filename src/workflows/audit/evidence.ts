// Code, quoted as the evidence of a finding.
import { codeBlock, codeSpan, outdented } from '../../text/markdown/code';
import { anchorOf, type Excerpt } from '../common/excerpt';

const MOST_LINES = 60;

export function evidenceText(evidence: Excerpt): string {
  const all = evidence.code.split(/\r\n?|\n/);
  const lines = [...outdented(all.slice(0, MOST_LINES)), ...(all.length > MOST_LINES ? ['…'] : [])];
  const language = /\.(\w+)$/.exec(evidence.path)?.[1] ?? '';
  return `${codeSpan(anchorOf(evidence))}\n\n${codeBlock(lines, language)}`;
}
