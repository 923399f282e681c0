import { type ComponentProps, type FormEvent, type ReactElement, useMemo, useState } from 'react';
import type { Reading, Timeline } from '#fitting/reading/read-sample';
import { rateCharts } from '#fitting/timeline/rate-charts';
import { windowChoices, windowOf } from '#fitting/timeline/window';
import { windowed } from '#fitting/timeline/within';
import { type ChartPanel, Refusal } from '#framework';
import { Select } from '../controls/Select';
import { Charts } from './Charts';
import { StaffingOffer } from './StaffingOffer';
import { useFitting } from './store';

const OWN = 'own';

function surveyOf(
  reading: Reading,
  timeline: Timeline,
  wanted?: string,
): { charts: ChartPanel[]; text?: string; fault?: string } {
  try {
    const text = wanted && windowed(reading, wanted).text;
    return { charts: rateCharts(timeline, wanted ? windowOf(wanted, timeline) : undefined), text };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { charts: rateCharts(timeline), fault: error.message };
  }
}

/** The arrival rate over time, and the choice of the window to fit. */
export function OverTime({ reading, timeline, service }: ComponentProps<typeof StaffingOffer>): ReactElement {
  const wanted = useFitting((state) => state.window);
  const choices = windowChoices(timeline);
  const [draft, setDraft] = useState<{ text?: string; forWindow?: string }>();
  // Undo changes the window from outside, and the text must then follow it.
  const ownText = choices.some(({ value }) => value === wanted) ? undefined : wanted;
  const typed = draft && draft.forWindow === wanted ? draft.text : ownText;
  const setTyped = (text?: string): void => setDraft(text === undefined ? undefined : { text, forWindow: wanted });
  const { charts, text, fault } = useMemo(() => surveyOf(reading, timeline, wanted), [reading, timeline, wanted]);
  const choose = (value: string): void => {
    setTyped(value === OWN ? '' : undefined);
    if (value !== OWN) useFitting.setState({ window: value || undefined });
  };
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setDraft(undefined);
    useFitting.setState({ window: typed?.trim() || undefined });
  };
  return (
    <section className="box fit-evidence" aria-label="Arrivals over time">
      <div className="panel-head">
        <h2>Arrivals over time</h2>
        <form className="fit-settings" onSubmit={submit}>
          <Select
            label="Fit"
            value={typed === undefined ? (wanted ?? '') : OWN}
            choices={[
              ['', 'all of the time'],
              ...choices.map(({ value, label }): [string, string] => [value, label]),
              [OWN, 'a window that I type'],
            ]}
            onChange={choose}
          />
          {typed !== undefined && (
            <>
              <input
                type="text"
                className="fit-text"
                aria-label="The window to fit"
                placeholder={timeline.extent === 'count' ? '10min..20min' : '10:00..11:00'}
                value={typed}
                onChange={(event) => setTyped(event.target.value)}
              />
              <button type="submit">Fit this window</button>
            </>
          )}
        </form>
      </div>
      <p className={fault ? 'callout' : text ? undefined : 'hint'} aria-live="polite">
        {fault ??
          text ??
          'The fit assumes a constant arrival rate. If yours has quiet nights or peaks, fit only a busy window.'}
      </p>
      <Charts charts={charts} />
      <StaffingOffer {...{ reading, timeline, service }} />
    </section>
  );
}
