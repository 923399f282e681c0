import type { ReactElement } from 'react';

interface Props {
  label: string;
  value: string;
  choices: (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

/** A menu inside a sentence. The sentence labels it visually, so `label` is only for screen readers. */
export function Menu({ label, value, choices, onChange }: Props): ReactElement {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}
