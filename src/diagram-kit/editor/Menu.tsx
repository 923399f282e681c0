import type { ReactElement } from 'react';

export interface MenuProps {
  label: string;
  value: string;
  choices: (readonly [value: string, text: string])[];
  onChange(value: string): void;
}

/** A menu without a visible label. It shows "Choose…" while `value` is not among the choices. */
export function Menu({ label, value, choices, onChange }: MenuProps): ReactElement {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {!choices.some(([choice]) => choice === value) && (
        <option value={value} disabled>
          Choose…
        </option>
      )}
      {choices.map(([choice, text]) => (
        <option key={choice} value={choice}>
          {text}
        </option>
      ))}
    </select>
  );
}
