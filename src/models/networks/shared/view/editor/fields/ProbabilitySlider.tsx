import { type ReactElement, useId } from 'react';
import { useTypedText } from '#diagram-kit/editor/use-typed-text';
import { brief } from '#framework';
import { calculated } from '#framework/arithmetic';

interface Props {
  label: string;
  value: number;
  onChange(probability: number): void;
}

function read(text: string): number | undefined {
  const probability = calculated(text);
  return typeof probability === 'number' && probability > 0 && probability <= 1 ? probability : undefined;
}

/** A slider for a routing probability. The page's usual slider would set one entry without rebalancing its row. */
export function ProbabilitySlider({ label, value, onChange }: Props): ReactElement {
  const id = useId();
  const shown = brief(value, 6);
  // Rebalancing the row may round the probability.
  const { text = shown, type, leave, onKeyDown } = useTypedText(value, (a, b) => brief(a, 6) === brief(b, 6));
  const sound = text === shown || read(text) !== undefined;
  return (
    <div className="control">
      <div className="control-head">
        <label htmlFor={id}>{label}</label>
        <input
          id={id}
          type="text"
          className="number"
          autoComplete="off"
          value={text}
          aria-invalid={!sound}
          onFocus={(event) => event.target.select()}
          onChange={({ target }) => {
            const probability = type(target.value, read(target.value));
            if (probability !== value) onChange(probability);
          }}
          onKeyDown={onKeyDown}
          onBlur={() => leave()}
        />
      </div>
      <div className="slider">
        <div className="track" />
        <input
          type="range"
          min={0.01}
          max={1}
          step={0.01}
          value={value}
          aria-label={`${label} slider`}
          onChange={(event) => onChange(event.target.valueAsNumber)}
        />
      </div>
      {!sound && <p className="fault">Type a probability above 0 and at most 1, or remove the arrow.</p>}
    </div>
  );
}
