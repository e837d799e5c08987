// A roadmap's text repeats each item, as an entry of a list, a sub-heading or a row of a table.
import type { Span } from '../../text/edits';
import type { Table } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import { labelledValue, labelPattern, type LabelledValue } from '../../text/markdown/scan';
import { sectionsOf, type Section } from '../../text/markdown/sections';
import { cellsOf } from '../../text/markdown/table';
import type { Source } from '../../workspace/source';
import { STATUS_LABEL } from '../common/document';
import { nestShallowBullets } from '../common/lists';

export interface Listing {
  readonly slug: string;
  readonly description: string | undefined;
  readonly start: number;
  readonly status: LabelledValue | undefined;
  readonly feature: LabelledValue | undefined;
}

const ITEMS_SECTION = /子 ?feature|sub-?features?|^items|feature (?:list|清单)/i;
const FEATURE_LABEL = labelPattern('(?:对应 ?)?feature');
const SLUG_AND_DESCRIPTION = /^`?([a-z\d]+(?:-[a-z\d]+)*)`?(?:$|\s*[:：—–(（]+\s*|\s+-\s+)(.*)/;

export function listingsOf(document: Source): Listing[] {
  // An earlier heading, such as that of a contract, may mention sub-features too.
  for (const section of document.sections.filter(({ title }) => ITEMS_SECTION.test(title))) {
    const listings = listingsIn(document, section);
    if (listings.length > 0) return listings;
  }
  return [];
}

function listingsIn(document: Source, section: Section): Listing[] {
  const inText = (lead: string, { start, end }: Span): Listing[] => {
    const [, slug, description] = SLUG_AND_DESCRIPTION.exec(plainText(lead)) ?? [];
    const status = labelledValue(document.text, STATUS_LABEL, start, end);
    const feature = labelledValue(document.text, FEATURE_LABEL, start, end);
    return slug && slug !== 'status' && status
      ? [{ slug, description: description === '' ? undefined : description, start, status, feature }]
      : [];
  };
  return [
    ...sectionsOf(section.blocks, section.end).flatMap(({ title, heading, end }) =>
      inText(title, { start: heading.start, end }),
    ),
    ...nestShallowBullets(document.text, section.blocks).flatMap((block) => {
      if (block.kind === 'table') return inTable(document, block);
      return block.kind === 'list'
        ? block.items.flatMap((item) => inText(item.text.split('\n', 1).join(), item))
        : [];
    }),
  ];
}

function inTable(document: Source, { header, rows }: Table): Listing[] {
  const column = (title: RegExp): number => header.findIndex((cell) => title.test(plainText(cell)));
  const slugColumn = column(/slug|子 ?feature|sub-?feature|^item/i);
  const statusColumn = column(/状态|status/i);
  const featureColumn = column(/^(?:对应 ?)?feature$/i);
  const descriptionColumn = column(/说明|描述|description/i);
  return rows.flatMap((row) => {
    const cells = cellsOf(document.text, row);
    const slug = SLUG_AND_DESCRIPTION.exec(
      plainText(cells[slugColumn < 0 ? featureColumn : slugColumn]?.value ?? ''),
    )?.[1];
    const description = cells[descriptionColumn] && plainText(cells[descriptionColumn].value);
    const feature = slugColumn < 0 ? undefined : cells[featureColumn];
    return slug && statusColumn >= 0
      ? [{ slug, description, start: row.start, status: cells[statusColumn], feature }]
      : [];
  });
}
