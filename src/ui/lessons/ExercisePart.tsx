import { type ReactElement, type ReactNode, type SyntheticEvent, useId, useState } from 'react';
import { mark, markChoice, toleranceText } from '#lessons/marking';
import type { ProblemPart } from '#lessons/problems';
import { type Unit, unitText } from '#scenario/units';
import { Select } from '../controls/Select';
import { Note } from '../text/Note';

interface Props {
  part: ProblemPart;
  unit?: Unit;
  /** The solution has not been shown. */
  hidden: boolean;
  /** Called once the part is right, or has had its tries. */
  onSettled(): void;
  children?: ReactNode;
}

/** One question, its field and its verdict. */
export function ExercisePart({ part, unit, hidden, onSettled, children }: Props): ReactElement {
  const [typed, setTyped] = useState('');
  const [shown, setShown] = useState<{ right?: boolean; message: string }>();
  const [firstTry, setFirstTry] = useState<string>();
  const [settled, setSettled] = useState(false);
  const [field, replyId] = [useId(), useId()];
  const { letter, text, label, approximate, dimension, tolerance, exact, choices, answer, reason } = part;
  const open = hidden && !settled;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    // Sending the same answer again, as by a double click, is no second try. A choice has none.
    const tryLeft = open && !choices && (firstTry ?? typed) === typed;
    const reply = choices
      ? markChoice(typed, choices, answer)
      : exact === null
        ? { message: `Answer: ${answer}` }
        : mark(typed, { exact, tolerance, dimension, unit }, tryLeft);
    setShown(reply);
    if (!open || !('right' in reply || (exact === null && !choices))) return;
    if ('right' in reply && !reply.right && tryLeft) {
      setFirstTry(typed);
      return;
    }
    setSettled(true);
    onSettled();
  }

  const verdict = shown?.right === undefined ? undefined : shown.right ? 'right' : 'wrong';
  const hint = choices ? '' : tolerance === 0 ? 'A whole number' : `To within ${toleranceText(tolerance)}`;
  return (
    <form className={hidden ? 'exercise' : 'exercise revealed'} onSubmit={submit}>
      <label htmlFor={field}>
        {letter} {text ? <Note text={text} /> : label}
        {approximate && ' (approximate)'}
      </label>
      {choices ? (
        <Select
          label={`${letter} ${label}`.trim()}
          hideLabel
          value={typed}
          choices={choices.map(({ name }) => [name, name])}
          onChange={setTyped}
        />
      ) : (
        <span className="field">
          <input
            id={field}
            type="text"
            className="number"
            data-answer
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            value={typed}
            aria-invalid={shown !== undefined && verdict === undefined}
            aria-describedby={replyId}
            onChange={(event) => setTyped(event.target.value)}
          />
          <span>{unitText(dimension, unit)}</span>
        </span>
      )}
      <button
        type="submit"
        className={open ? 'primary' : undefined}
        aria-label={letter ? `Check ${letter}` : undefined}
      >
        Check
      </button>
      {children}
      <p id={replyId} role="status" data-verdict={verdict} className={shown && !verdict ? 'fault' : undefined}>
        {!hidden && !settled && shown?.right !== true
          ? `${verdict ? 'Not right. ' : ''}Answer: ${answer}`
          : (shown?.message ?? <small>{hint}</small>)}
        {!hidden && reason && <small> ({reason.replace(/\.$/, '')})</small>}
      </p>
    </form>
  );
}
