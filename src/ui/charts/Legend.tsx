import type { ReactElement } from 'react';
import type { ChartPanel, FieldPanel, Series } from '#framework';
import { traceKindOf } from './load-plotly';
import { colourOf, fillOpacity, markerPath, type Stroke, strokesOf, surfaceLineTone } from './look';
import { FIELD_COLOURS } from './to-plotly/heights';

interface Entry extends Pick<Series, 'name' | 'style' | 'reference'> {
  stroke: Stroke;
  simulated?: boolean;
}

function Swatch({ style = 'line', stroke, simulated, reference }: Entry): ReactElement {
  const color = colourOf(stroke.tone ?? 'muted');
  return (
    <svg viewBox="-15 -7 30 14" aria-hidden="true" style={{ color }} fill="currentColor">
      {(style === 'bars' || style === 'area') && (
        <rect x={-9} y={-6} width={18} height={12} opacity={style === 'bars' ? 0.72 : 0.2} />
      )}
      {style === 'blocks' && <rect x={-6} y={-6} width={12} height={12} opacity={fillOpacity({ style, reference })} />}
      {stroke.width > 0 && style !== 'bars' && style !== 'points' && (
        <path
          d="M-15 0h30"
          stroke="currentColor"
          strokeOpacity={stroke.covered ? 0.5 : 1}
          strokeWidth={stroke.width}
          strokeDasharray={stroke.dash.join(' ')}
        />
      )}
      {simulated && <path d="M0-6.5v13m-3 0h6m-6-13h6" stroke="currentColor" />}
      {(style === 'points' || style === 'dots') && (
        <path
          d={markerPath(stroke.symbol, { x: 0, y: 0 }, 7)}
          stroke="currentColor"
          fill={simulated ? 'var(--surface)' : undefined}
        />
      )}
    </svg>
  );
}

/** A surface's colours, from its lowest to its highest. */
function HeightSwatch(): ReactElement {
  return (
    <svg viewBox="-15 -7 30 14" aria-hidden="true">
      {FIELD_COLOURS.map(([, colour], i) => (
        <rect key={colour} x={6 * i - 15} y={-5} width={6.2} height={10} fill={colour} />
      ))}
    </svg>
  );
}

const SIMULATED: Entry = {
  name: 'Simulated, with 95% interval',
  style: 'points',
  simulated: true,
  stroke: { width: 1, dash: [], symbol: 'circle' },
};

function entriesOf(panel: ChartPanel | FieldPanel): Entry[] {
  if (panel.kind === 'field') {
    const inSpace = traceKindOf(panel) === 'surface';
    const lines = inSpace ? (panel.lines ?? []) : [];
    const symbol: Stroke['symbol'] = inSpace ? 'circle' : 'diamond';
    return [
      ...lines.map(
        ({ name }, i): Entry => ({ name, stroke: { tone: surfaceLineTone(i), width: 3, dash: [], symbol: 'circle' } }),
      ),
      ...(panel.estimates?.length ? [{ ...SIMULATED, stroke: { ...SIMULATED.stroke, symbol } }] : []),
    ];
  }
  const strokes = strokesOf(panel.series);
  const isCheck = ({ error, against, simulatedOnly }: Series): boolean => Boolean(error && against && !simulatedOnly);
  const entries = panel.series.flatMap((series, i) =>
    isCheck(series) || series.name === '' ? [] : [{ ...series, stroke: strokes[i], simulated: Boolean(series.error) }],
  );
  const distinct = entries.filter((entry, i) => entries.findIndex(({ name }) => name === entry.name) === i);
  return panel.series.some(isCheck) ? [...distinct, SIMULATED] : distinct;
}

interface Props {
  panel: ChartPanel | FieldPanel;
  /** The names of the curves that are switched off. */
  hidden?: string[];
  onToggle?(name: string): void;
}

/** The legend is HTML, because that wraps on a phone and updates faster than Plotly's legend. */
export function Legend({ panel, hidden, onToggle }: Props): ReactElement {
  const current = panel.kind === 'field' ? panel.current : panel.marks?.some((mark) => mark.current);
  return (
    <ul className="legend">
      {panel.kind === 'field' && traceKindOf(panel) === 'surface' && (
        <li>
          <HeightSwatch />
          {panel.z.label}
        </li>
      )}
      {entriesOf(panel).map((entry) => (
        <li key={entry.name}>
          {onToggle && panel.kind === 'chart' && entry !== SIMULATED ? (
            <button
              type="button"
              aria-label={`Show ${entry.name}`}
              aria-pressed={!hidden?.includes(entry.name)}
              title="Hide or show"
              onClick={() => onToggle(entry.name)}
            >
              <Swatch {...entry} />
              {entry.name}
            </button>
          ) : (
            <>
              <Swatch {...entry} />
              {entry.name}
            </>
          )}
        </li>
      ))}
      <li className="now" style={{ visibility: current ? undefined : 'hidden' }}>
        Now
      </li>
    </ul>
  );
}
