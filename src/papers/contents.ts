import { isNumbered } from '#framework/working/results';
import type { Block, Paper, Section } from './paper';

/** Something on a paper's page that a link can name. */
export interface Item {
  kind: 'equation' | 'result' | 'figure' | 'erratum';
  /** Its place on the page: "eq-3.6", "fig5". */
  anchor: string;
  /** "Eq. 3.6", "Fig. 5". An erratum and an unnumbered result or diagram have none. */
  label?: string;
}

export function itemOf(block: Exclude<Block, string>): Item {
  if ('erratum' in block) return { kind: 'erratum', anchor: `erratum-${block.erratum}` };
  if ('result' in block) {
    const { result } = block;
    return isNumbered(result)
      ? { kind: 'equation', anchor: `eq-${result}`, label: `Eq. ${result}` }
      : { kind: 'result', anchor: result };
  }
  const anchor = 'figure' in block ? block.figure : 'diagram' in block ? block.diagram : block.drawing;
  return { kind: 'figure', anchor, label: block.label };
}

/** Every block but the paragraphs, in the page's order. */
export function itemsOf({ sections }: Paper): (Item & { block: Exclude<Block, string>; section: Section })[] {
  return sections.flatMap((section) =>
    section.blocks.flatMap((block) => (typeof block === 'string' ? [] : { ...itemOf(block), block, section })),
  );
}

export function exampleOf(paper: Paper, section: Section): string {
  return section.example ?? Object.keys(paper.examples)[0];
}

/** The address of a paper's page, or of a section or an item on it. */
export function paperLink(paper: string, anchor?: string): string {
  return `#/paper/${paper}${anchor ? `?at=${anchor}` : ''}`;
}

type Heading = Pick<Section, 'id' | 'number' | 'title'>;

/** The two sections that close every page. */
export const ADDITIONS: Heading = { id: 'additions', title: 'What Queuescope adds' };
export const ACCOUNT: Heading = { id: 'index', title: 'Every equation, figure and table' };
