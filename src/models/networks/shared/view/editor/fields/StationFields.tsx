import type { ReactElement } from 'react';
import { brief } from '#framework';
import { visitedBy, visitorsOf } from '#models/networks/shared/parameters/classes';
import { hasQueue, isDecomposed, namesOf } from '#models/networks/shared/parameters/network';
import { successorsOf } from '../edits/routes';
import { nodeName } from '../selection';
import type { Draft } from '../use-draft';
import { Fields } from './Fields';
import { StationOptions } from './StationOptions';

/**
 * Offers two fixes for a first-come, first-served station whose classes have different service times, which has no
 * exact solution.
 */
function SameTimes({ draft: { params, jobClass, onChange }, i }: { draft: Draft; i: number }): ReactElement | null {
  const station = params.stations[i];
  const times = new Set(visitorsOf(params)[i].map((k) => params.classes[k].serviceTimes[i]));
  if (station.type !== 'fcfs' || !hasQueue(station) || times.size < 2 || isDecomposed(params)) return null;
  const classes = params.classes.map((each) => ({
    ...each,
    serviceTimes: each.serviceTimes.with(i, jobClass.serviceTimes[i]),
  }));
  return (
    <p className="draft-wide draft-row">
      The classes’ service times differ, so this FCFS station has no product form.
      <button type="button" className="link" onClick={() => onChange({ ...params, classes })}>
        Use this time for all
      </button>
      <button
        type="button"
        className="link"
        onClick={() => onChange({ ...params, stations: params.stations.with(i, { ...station, type: 'ps' }) })}
      >
        Use processor sharing
      </button>
    </p>
  );
}

export function StationFields({ draft, i }: { draft: Draft; i: number }): ReactElement {
  const { params, k, jobClass, Control, select } = draft;
  const station = params.stations[i];
  const className = namesOf(params).classes[k];
  const own = (label: string): string => (params.classes.length > 1 ? `${label} of ${className}` : label);
  const head = (
    <>
      <Control path={`stations.${i}.name`} label="Station" />
      <Control path={`stations.${i}.type`} />
    </>
  );
  return (
    <Fields noun="station" head={head} onRemove={draft.remove}>
      <Control path={`classes.${k}.serviceTimes.${i}`} label={own('Service time')} />
      {station.type !== 'delay' && !station.speeds && <Control path={`stations.${i}.servers`} />}
      {jobClass.visits && <Control path={`classes.${k}.visits.${i}`} label={own('Visit ratio')} />}
      <SameTimes draft={draft} i={i} />
      <StationOptions draft={draft} i={i} />
      {jobClass.routing && (
        <p className="draft-wide draft-row">
          {visitedBy(jobClass).includes(i) ? (
            <>
              Routes to
              {successorsOf(jobClass, i).map(({ to, probability }) => (
                <button key={to} type="button" className="link" onClick={() => select({ from: i, to })}>
                  {nodeName(params, to)} ({brief(probability, 3)})
                </button>
              ))}
            </>
          ) : (
            `No job of ${className} comes here. Draw an arrow to it.`
          )}
        </p>
      )}
    </Fields>
  );
}
