import { Pin as PinIcon, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { cards } from '#models/registry';
import { formulasOfPin, MAX_PINS, namedPins, type Pin, pinOfPresent, withPresentPinned } from '#scenario/pins';
import { MAX_NAME_LENGTH } from '#scenario/resolve';
import { COMPARE, type Scenario } from '#scenario/scenario';
import { Select } from '../controls/Select';
import { goToModel, goWithWorkload } from '../model/go-to-model';
import { adjust, commit, pinPresent } from '../state/scenario';

export function PinButton({ scenario: { pins } }: { scenario: Scenario }): ReactElement {
  const full = pins.length >= MAX_PINS;
  return (
    <>
      <button
        type="button"
        className="quiet"
        disabled={full}
        title={
          full
            ? `You can keep at most ${MAX_PINS} pins. Remove one first.`
            : 'Keep this design, to compare it with others in this model or in any other.'
        }
        onClick={pinPresent}
      >
        <PinIcon /> Pin
      </button>
      {pins.length > 0 && (
        <button type="button" className="link" onClick={() => commit({ pins: [] })}>
          Clear pins
        </button>
      )}
    </>
  );
}

/** The pins' names, with the ways to each pin and to a design in another model. */
export function PinList({ scenario }: { scenario: Scenario }): ReactElement {
  const { pins, model, figure } = scenario;
  const named = namedPins(pins);

  function goTo(pin: Pin): void {
    const formulas = formulasOfPin(pin, scenario);
    if (!pin.model) commit({ params: pin.params, formulas });
    else
      goToModel(
        { model: pin.model, params: () => pin.params, figure: figure === COMPARE ? figure : undefined },
        { formulas },
      );
  }

  const pinned = pinOfPresent(scenario) !== undefined;
  return (
    <ul className="pins">
      {[...pins.entries()].map(([i, pin]) => (
        <li key={i}>
          <input
            type="text"
            aria-label={`Name of pin ${i + 1}`}
            maxLength={MAX_NAME_LENGTH}
            value={pin.name}
            placeholder={named[i].name}
            onBlur={() => pin.name.trim() === '' && adjust({ pins: pins.with(i, named[i]) })}
            onChange={(event) => adjust({ pins: pins.with(i, { ...pin, name: event.target.value }) })}
          />
          <button type="button" className="link" aria-label={`Go to ${named[i].name}`} onClick={() => goTo(pin)}>
            Go to
          </button>
          <button
            type="button"
            className="quiet icon"
            aria-label={`Remove ${named[i].name}`}
            onClick={() => commit({ pins: pins.toSpliced(i, 1) })}
          >
            <X />
          </button>
        </li>
      ))}
      {(pinned || pins.length < MAX_PINS) && (
        <li>
          <Select
            label="Add a design from"
            value=""
            choices={cards.filter(({ id }) => id !== model).map(({ id, title }) => [id, title])}
            onChange={(id) => goWithWorkload(id, COMPARE, { pins: pinned ? pins : withPresentPinned(scenario) })}
          />
        </li>
      )}
    </ul>
  );
}
