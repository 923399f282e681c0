import { ChevronDown } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { exampleOf } from '#papers/contents';
import type { Block, FigureBlock, Section } from '#papers/paper';
import { Prose } from '../text/Prose';
import { PaperDiagram, PaperDrawing, PaperFigure } from './Figures';
import { place } from './PlaceLink';
import { Erratum, Result } from './Results';
import { ExampleControls } from './Sliders';
import { usePaper } from './store';

type InText = Exclude<Block, FigureBlock>;

function BlockView({ block, example }: { block: InText; example: string }): ReactElement {
  if (typeof block === 'string') {
    return (
      <p>
        <Prose text={block} />
      </p>
    );
  }
  if ('erratum' in block) return <Erratum block={block} example={example} />;
  if ('result' in block) return <Result block={block} example={example} />;
  return 'diagram' in block ? <PaperDiagram block={block} example={example} /> : <PaperDrawing block={block} />;
}

/** The examples whose numbers a block shows. */
function examplesIn(block: InText, example: string): string[] {
  if (typeof block === 'string' || 'drawing' in block) return [];
  if ('diagram' in block) return [example];
  const quotes = 'erratum' in block ? [block.printed, block.computed] : [block];
  return quotes.flatMap((quote) => (typeof quote === 'string' ? [] : (quote.example ?? example)));
}

/** The text between two figures, with the sliders of its results in the margin. A phone folds them into a bar. */
function Passage({ blocks, example }: { blocks: InText[]; example: string }): ReactElement {
  const { examples } = usePaper().paper;
  const [unfolded, setUnfolded] = useState(false);
  const movable = [...new Set(blocks.flatMap((block) => examplesIn(block, example)))].filter(
    (id) => examples[id].sliders.length > 0,
  );
  return (
    <div className="passage">
      <div className="text">
        {[...blocks.entries()].map(([i, block]) => (
          <BlockView key={i} block={block} example={example} />
        ))}
      </div>
      {movable.length > 0 && (
        <div className="margin">
          <button type="button" className="quiet" aria-expanded={unfolded} onClick={() => setUnfolded(!unfolded)}>
            Change the numbers <ChevronDown />
          </button>
          {movable.map((id) => (
            <ExampleControls key={id} example={id} />
          ))}
        </div>
      )}
    </div>
  );
}

export function SectionView({ section }: { section: Section }): ReactElement {
  const example = exampleOf(usePaper().paper, section);
  const rows: (FigureBlock | InText[])[] = [];
  for (const block of section.blocks) {
    const last = rows.at(-1);
    if (typeof block === 'object' && 'figure' in block) rows.push(block);
    else if (Array.isArray(last)) last.push(block);
    else rows.push([block]);
  }
  return (
    <section data-stop {...place(section.id)}>
      <h2>
        {section.number && <span>{section.number}</span>} {section.title}
      </h2>
      {[...rows.entries()].map(([i, row]) =>
        Array.isArray(row) ? <Passage key={i} blocks={row} example={example} /> : <PaperFigure key={i} block={row} />,
      )}
    </section>
  );
}
