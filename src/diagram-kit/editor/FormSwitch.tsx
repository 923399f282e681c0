import type { ReactElement } from 'react';
import './form-switch.css';

interface FormSwitchProps<Form extends string> {
  label: string;
  /** The name of each form, in the order shown. */
  forms: Record<Form, string>;
  chosen: Form;
  onChoose(form: Form): void;
}

/** An editor's choice among the forms in which it can show its model. */
export function FormSwitch<Form extends string>({
  label,
  forms,
  chosen,
  onChoose,
}: FormSwitchProps<Form>): ReactElement {
  return (
    <fieldset className="form-switch" aria-label={label}>
      {(Object.keys(forms) as Form[]).map((form) => (
        <button key={form} type="button" aria-pressed={form === chosen} onClick={() => onChoose(form)}>
          {forms[form]}
        </button>
      ))}
    </fieldset>
  );
}
