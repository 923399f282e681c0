import { type ReactElement, useMemo, useState } from 'react';
import { FUNCTIONS } from '#chains/formula';
import { CodeField } from '#diagram-kit/code/CodeField.tsx';
import { brief, type Model } from '#framework';
import { namesFor } from '#scenario/formulas/names';
import { readFormulas } from '#scenario/formulas/read';
import { lengthOf, unitOfLength } from '#scenario/formulas/unit';
import type { Scenario } from '#scenario/scenario';
import { UNIT_IDS, UNITS, unitNamed } from '#scenario/units';
import { Select } from '../controls/Select';
import { adjust, commit } from '../state/scenario';

/** A large network has more names than a list can usefully show. Completion still offers them all. */
const MAX_LISTED = 150;

function FormulaUnit({ scenario: { unit, formulaUnit = unit } }: { scenario: Scenario }): ReactElement | null {
  if (typeof formulaUnit === 'number')
    return <p className="hint">One unit of time in the formulas is {brief(formulaUnit)} of the parameters’ units.</p>;
  if (!formulaUnit) return null;
  return (
    <Select
      label="Their rates and times are in"
      value={formulaUnit}
      choices={UNIT_IDS.map((id) => [id, `${UNITS[id].name}s`])}
      onChange={(id) => commit({ formulaUnit: unitOfLength(lengthOf(unitNamed(id), unit), unit) })}
    />
  );
}

interface Props {
  model: Model;
  scenario: Scenario;
  takeFocus(): boolean;
}

export default function FormulaEditor({ model, scenario, takeFocus }: Props): ReactElement {
  const { params, formulas = '' } = scenario;
  const { problems } = useMemo(() => readFormulas(model, params), [model, params]);
  const [listing, setListing] = useState(false);
  return (
    <>
      <CodeField
        label="Formulas"
        hint="cost = 20*servers + 50*meanJobs"
        value={formulas}
        faults={problems}
        keywords={FUNCTIONS}
        names={() =>
          namesFor(model, params).map(({ name, label }) => ({ label: name, ...(label !== name && { detail: label }) }))
        }
        wraps
        takeFocus={takeFocus}
        onChange={(text) => adjust({ formulas: text })}
      />
      <FormulaUnit scenario={scenario} />
      <details onToggle={(event) => setListing(event.currentTarget.open)}>
        <summary>What a formula can use</summary>
        <p className="hint">
          Write one <code>name = expression</code> on each line. A plain number gets a slider. An expression takes{' '}
          <code>+ - * / ^</code>, the functions {FUNCTIONS.join(', ')}, the lines above it, and these names.
        </p>
        <dl>
          {listing &&
            namesFor(model.formulas?.base ?? model, params)
              .slice(0, MAX_LISTED)
              .map(({ name, label }) => (
                <div key={name}>
                  <dt>
                    <code>{name}</code>
                  </dt>
                  <dd>{label}</dd>
                </div>
              ))}
        </dl>
      </details>
    </>
  );
}
