import { memo, type ReactElement, useRef } from 'react';
import type { WorkingPanel, WorkingPart } from '#framework';
import { isNumbered, partsOf } from '#framework/working/results';
import { itemOf } from '#papers/contents';
import type { ErratumBlock, Excerpt, ResultBlock } from '#papers/paper';
import { correctionOf } from '#papers/scenarios';
import type { Drawn } from '#scenario/draw';
import { PanelView } from '../charts/PanelView';
import { Scroller } from '../shell/Scroller';
import { useInView } from '../state/use-in-view';
import { Prose } from '../text/Prose';
import { Parts } from '../working/Parts';
import { useWorked } from './Examples';
import { PlaceLink, place } from './PlaceLink';
import { usePaper } from './store';

const Quoted = memo(function Quoted({ drawn, result }: { drawn?: Drawn; result: string }): ReactElement {
  const steps = (drawn?.picture?.panels[0] as WorkingPanel | undefined)?.steps ?? [];
  const parts = partsOf(steps, result).map((part) =>
    'tag' in part && part.tag === `Eq. ${result}` ? { ...part, tag: undefined } : part,
  );
  // Hidden, the last lines keep their room, so that the page does not jump under a slider.
  const last = useRef<WorkingPart[]>([]);
  if (parts.length > 0) last.current = parts;
  const absent = drawn !== undefined && parts.length === 0;
  return (
    <>
      <div className={absent ? 'absent' : undefined}>
        <Parts parts={last.current} Exhibit={PanelView} />
      </div>
      {absent && <p className="hint">This has no value at these parameters.</p>}
    </>
  );
});

function ExcerptView({ result, example, label }: Required<Excerpt> & { label: string }): ReactElement {
  const { live, rested, fresh, failure } = useWorked(example);
  const [box, inView] = useInView();
  return (
    <div ref={box} className={fresh ? 'excerpt' : 'excerpt stale'}>
      {failure ? (
        <p className="fault">This could not be computed. {failure}</p>
      ) : (
        <Scroller label={label}>
          <Quoted drawn={inView ? live : rested} result={result} />
        </Scroller>
      )}
    </div>
  );
}

/** One of the paper's results, in symbols and with the present numbers. `example` is its section's. */
export function Result({ block, example }: { block: ResultBlock; example: string }): ReactElement {
  const { anchor } = itemOf(block);
  const number = isNumbered(block.result) ? block.result : undefined;
  return (
    <div className="paper-result" data-equation={number} {...place(anchor)}>
      <header>
        <h3>
          <Prose text={block.name} />
        </h3>
        {number && (
          <PlaceLink to={anchor} className="equation-number" aria-label={`Equation (${number})`}>
            ({number})
          </PlaceLink>
        )}
      </header>
      <ExcerptView result={block.result} example={block.example ?? example} label={`Result: ${anchor}`} />
    </div>
  );
}

export function Erratum({ block, example }: { block: ErratumBlock; example: string }): ReactElement {
  const { title, text } = correctionOf(usePaper(), block);
  const sides = {
    'As printed': block.printed,
    [typeof block.computed === 'string' ? 'Corrected' : 'Computed']: block.computed,
  };
  return (
    <div className="erratum" data-erratum={block.erratum} {...place(itemOf(block).anchor)}>
      <h3>
        <span>Erratum</span> <Prose text={title} />
      </h3>
      <dl>
        {Object.entries(sides).map(([side, quote]) => (
          <div key={side}>
            <dt>{side}</dt>
            <dd>
              {typeof quote === 'string' ? (
                <Scroller label={`${side}: ${block.erratum}`}>
                  <Prose text={quote} />
                </Scroller>
              ) : (
                <ExcerptView
                  result={quote.result}
                  example={quote.example ?? example}
                  label={`${side}: ${block.erratum}`}
                />
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p>
        <Prose text={text} />
      </p>
    </div>
  );
}
