import { type ReactElement, useMemo } from 'react';
import type { Reading, Timeline } from '#fitting/reading/read-sample';
import { dayLink, loggedDay, variationOf } from '#fitting/timeline/day';
import { lazy } from '#math/memo';
import { requireModel } from '#scenario/answer';
import { useLoaded } from '../state/use-loaded';

const staffingModel = lazy(() => requireModel('staffing'));

interface Props {
  reading: Reading;
  timeline: Timeline;
  service?: Reading;
}

/** Hands the log over to the staffing model, and says why where the rate varies. */
export function StaffingOffer({ reading, timeline, service }: Props): ReactElement | null {
  const model = useLoaded(staffingModel());
  const day = useMemo(() => loggedDay(timeline), [timeline]);
  const variation = useMemo(() => day && variationOf(reading, day), [reading, day]);
  const link = useMemo(() => model && day && dayLink(model, day, service), [model, day, service]);
  if (!day || !link) return null;
  return (
    <>
      {variation && <p className="callout">{variation}</p>}
      <div className="buttons">
        <a className={variation ? 'button primary' : 'button'} href={link}>
          Staff it through the day
        </a>
        <span className="hint">
          The link carries {day.text}
          {service?.report.unit ? ', and the mean service time' : '. Type the mean service time there'}. That model
          takes service times to be exponential.
        </span>
      </div>
    </>
  );
}
