import { X } from 'lucide-react';
import { type FormEvent, type ReactElement, useId, useState } from 'react';
import type { Side } from '#fitting/fit-sample';
import { answer, setConditions } from './store';

interface Props {
  side: Side;
  where: string[];
  /** Conditions suggested from the table's values. */
  suggested: string[];
}

/** The conditions that rows must meet, and a field for one more. */
export function RowFilter({ side, where, suggested }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const list = useId();
  const add = (event: FormEvent): void => {
    event.preventDefault();
    if (typed.trim()) answer(side, 'where', typed.trim());
    setTyped('');
  };
  return (
    <form className="fit-settings" onSubmit={add}>
      <label className="field">
        <span>Keep rows with</span>
        <input
          type="text"
          className="fit-text"
          list={list}
          value={typed}
          spellCheck={false}
          placeholder="column=value"
          onChange={(event) => setTyped(event.target.value)}
        />
      </label>
      <datalist id={list}>
        {suggested.map((condition) => (
          <option key={condition} value={condition} />
        ))}
      </datalist>
      {typed.trim() && <button type="submit">Add</button>}
      {where.map((condition) => (
        <button
          key={condition}
          type="button"
          className="fit-condition"
          aria-label={`Drop the condition ${condition}`}
          onClick={() =>
            setConditions(
              side,
              where.filter((other) => other !== condition),
            )
          }
        >
          {condition} <X />
        </button>
      ))}
    </form>
  );
}
