import type { ReactElement } from 'react';
import { Menu } from '#diagram-kit/editor/Menu.tsx';
import type { Condition } from './compose';

/** What a condition can be about: a set of states, or a variable to compare with a number. */
export interface Subject extends Condition {
  numeric?: boolean;
}

export interface ConditionChoice {
  /** The subject's code. Unlike its index in the menu, this survives most edits of the chain. */
  subject?: string;
  sign: string;
  value: string;
}

const SIGNS: Record<string, string> = { '=': '=', '>=': '≥', '<=': '≤', '!=': '≠' };

/** A number, or the name of a constant. */
export function valueCode(typed: string): string | undefined {
  const text = typed.trim().replace(',', '.');
  return /^(-?\d+(\.\d+)?(e[+-]?\d+)?|[A-Za-z_]\w*)$/.test(text) ? text : undefined;
}

function subjectOf(subjects: Subject[], choice: ConditionChoice): Subject {
  return subjects.find(({ code }) => code === choice.subject) ?? subjects[0];
}

export function conditionOf(subjects: Subject[], choice: ConditionChoice): Condition | undefined {
  const subject = subjectOf(subjects, choice);
  if (!subject.numeric) return subject;
  const value = valueCode(choice.value);
  if (value === undefined) return undefined;
  return { code: `${subject.code}${choice.sign}${value}`, words: `${subject.words} ${SIGNS[choice.sign]} ${value}` };
}

interface Props {
  label: string;
  subjects: Subject[];
  choice: ConditionChoice;
  onChange(choice: ConditionChoice): void;
}

export function ConditionMenus({ label, subjects, choice, onChange }: Props): ReactElement {
  const subject = subjectOf(subjects, choice);
  return (
    <span className="field">
      <Menu
        label={label}
        value={subject.code}
        choices={subjects.map(({ code, words }) => [code, words])}
        onChange={(code) => onChange({ ...choice, subject: code })}
      />
      {subject.numeric && (
        <>
          <Menu
            label={`${label}: comparison`}
            value={choice.sign}
            choices={Object.entries(SIGNS)}
            onChange={(sign) => onChange({ ...choice, sign })}
          />
          <input
            type="text"
            aria-label={`${label}: value`}
            aria-invalid={valueCode(choice.value) === undefined}
            value={choice.value}
            onChange={({ target }) => onChange({ ...choice, value: target.value })}
          />
        </>
      )}
    </span>
  );
}
