import type { ReactElement } from 'react';

interface Props {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  value: string;
  choices: [value: string, label: string][];
  onChange(value: string): void;
}

export function Select({ label, hideLabel = false, value, choices, onChange }: Props): ReactElement {
  return (
    <label className="field">
      {!hideLabel && <span>{label}</span>}
      <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
        {!choices.some(([id]) => id === value) && (
          <option value={value} disabled>
            Choose…
          </option>
        )}
        {choices.map(([id, text]) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
