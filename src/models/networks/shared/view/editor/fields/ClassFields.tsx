import { type ReactElement, useRef } from 'react';
import { FormSwitch } from '#diagram-kit/editor/FormSwitch.tsx';
import { namesOf } from '#models/networks/shared/parameters/network';
import { positive } from '#models/networks/shared/parameters/reach';
import { byRouting, byVisits, visitsBy, withClass } from '../edits/routes';
import type { Draft } from '../use-draft';
import { Fields } from './Fields';

/** The sliders for an open class's external arrivals. A slider stays when its rate is dragged to 0. */
export function Arrivals({ draft: { params, k, jobClass, Control } }: { draft: Draft }): ReactElement {
  const shown = useRef(new Set<number>()).current;
  if (!jobClass.arrivals) return <Control path={`classes.${k}.arrivalRate`} />;
  for (const i of positive(jobClass.arrivals)) shown.add(i);
  if (shown.size === 0) shown.add(0);
  const names = namesOf(params).stations;
  const label = (i: number): string => (shown.size > 1 ? `Arrival rate at ${names[i]}` : 'Arrival rate');
  return (
    <>
      {[...names.keys()].map(
        (i) => shown.has(i) && <Control key={i} path={`classes.${k}.arrivals.${i}`} label={label(i)} />,
      )}
    </>
  );
}

export function ClassFields({ draft }: { draft: Draft }): ReactElement {
  const { params, k, jobClass, Control } = draft;
  const visits = visitsBy(params, k);
  function giveBy(form: string): void {
    if (form === 'routing') draft.reroute(() => withClass(params, k, byRouting(jobClass)));
    else if (visits) draft.onChange(withClass(params, k, byVisits(jobClass, visits)));
  }
  const head = (
    <>
      <Control path={`classes.${k}.name`} label="Class" />
      <FormSwitch
        label="Given by"
        forms={{ routing: 'Routing', visits: 'Visit ratios' }}
        chosen={jobClass.routing ? 'routing' : 'visits'}
        unavailable={jobClass.routing && !visits ? 'visits' : undefined}
        onChoose={giveBy}
      />
    </>
  );
  return (
    <Fields noun="class" head={head} onRemove={draft.remove}>
      {jobClass.population === undefined ? (
        <Arrivals key={`${k} ${params.stations.length}`} draft={draft} />
      ) : (
        <Control path={`classes.${k}.population`} />
      )}
      {jobClass.population !== undefined && params.memory !== undefined && <Control path={`classes.${k}.memory`} />}
      {jobClass.population === undefined && <Control path={`classes.${k}.arrivalScv`} />}
      {jobClass.population === undefined && <Control path="traffic" />}
      <p className="draft-wide hint">Select a station or an arrow to set its parameters.</p>
    </Fields>
  );
}
