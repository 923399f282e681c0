import { type ReactElement, type ReactNode, useId, useMemo, useRef } from 'react';
import type { Count, NumberRule } from '#framework';
import { sliderStops } from '#scenario/slider-stops';
import { useStable } from '../state/use-task';
import { fieldText } from '../text/number';
import { SymbolText } from '../text/SymbolText';
import { FieldNote, QuantityInput } from './NumberInput';
import { useNumberDraft } from './use-number-draft';

/** The slider's stops. They are recomputed when something else changes the value, but never during a drag. */
export function useStops(rule: NumberRule, value: Count): { stops: Count[]; note(dragged: Count): void } {
  const anchor = useRef({ value, dragged: value });
  const stable = useStable(rule);
  const lastRule = useRef(stable);
  if (value !== anchor.current.dragged || lastRule.current !== stable) anchor.current = { value, dragged: value };
  lastRule.current = stable;
  const around = anchor.current.value;
  return {
    stops: useMemo(() => sliderStops(stable, around), [stable, around]),
    note: (dragged) => {
      anchor.current.dragged = dragged;
    },
  };
}

export interface SliderProps {
  /** The control's `data-param`. */
  id: string;
  /** What stands before the label. */
  lead?: ReactNode;
  label: string;
  /** The full name, if the label depends on a heading above it. */
  name?: string;
  symbol?: string;
  help?: string;
  rule: NumberRule;
  value: Count;
  stops: ReturnType<typeof useStops>;
  /** Whether each stop is unstable. */
  unstable?: boolean[];
  /** Whether the current value is unstable. */
  unstableNow?: boolean;
  unused?: boolean;
  /** A validation error that involves this value and others. */
  problem?: string;
  onChange(value: Count): void;
  children?: ReactNode;
}

/** The ranges of unstable stops, as percentages of the track. */
function runsOf(unstable: boolean[]): { left: string; right: string }[] {
  const share = (index: number): number =>
    (100 * Math.min(Math.max(index, 0), unstable.length - 1)) / (unstable.length - 1);
  return unstable.flatMap((flag, start) => {
    if (!flag || unstable[start - 1]) return [];
    const end = unstable.indexOf(false, start);
    return [{ left: `${share(start - 0.5)}%`, right: `${end < 0 ? 0 : 100 - share(end - 0.5)}%` }];
  });
}

export function Slider(props: SliderProps): ReactElement {
  const { id, label, name = label, rule, value, unstable = [], unused, onChange } = props;
  const { stops, note } = props.stops;
  const field = useId();
  const draft = useNumberDraft(rule, name, value, (typed) => onChange(typed as Count));
  const position = stops.indexOf(value);
  const fault = draft.fault ?? props.problem;
  const inHatching = props.unstableNow && unstable[position];
  const nearestStable = inHatching
    ? stops
        .flatMap((_, i) => (unstable[i] ? [] : [i]))
        .sort((a, b) => Math.abs(a - position) - Math.abs(b - position))[0]
    : undefined;
  return (
    <div className={unused ? 'control unused' : 'control'} data-param={id}>
      <div className="control-head">
        <span className="control-label">
          {props.lead}
          <label htmlFor={field} title={props.help}>
            {label} <SymbolText symbol={props.symbol} />
            {unused && <small> not in this figure</small>}
          </label>
        </span>
        {nearestStable !== undefined && (
          <button
            type="button"
            className="link stabilize"
            aria-label={`Make it stable: for ${name}, try ${fieldText(stops[nearestStable])}`}
            onClick={() => onChange(stops[nearestStable])}
          >
            try {fieldText(stops[nearestStable])}
          </button>
        )}
        {props.children}
        <QuantityInput
          id={field}
          draft={draft}
          aria-label={name}
          aria-invalid={Boolean(fault)}
          aria-description={props.help}
          aria-describedby={(fault ?? draft.understood) && `${field}-note`}
        />
      </div>
      <div className="slider">
        <div className="track">
          {runsOf(unstable).map((run) => (
            <span key={run.left} className="unstable" style={run} />
          ))}
        </div>
        <input
          type="range"
          min={0}
          max={stops.length - 1}
          value={position}
          aria-label={`${name} slider`}
          aria-valuetext={`${fieldText(value)} ${draft.unit}`.trim() + (inHatching ? ', unstable' : '')}
          onChange={(event) => {
            const stop = stops[event.target.valueAsNumber];
            note(stop);
            onChange(stop);
          }}
        />
      </div>
      <FieldNote id={`${field}-note`} fault={fault} understood={draft.understood} />
    </div>
  );
}
