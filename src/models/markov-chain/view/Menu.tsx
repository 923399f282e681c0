import type { ReactElement } from 'react';

interface Props {
  label: string;
  value: string;
  choices: (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

/** A choice inside a sentence, which gives it its meaning to the eye. */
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
