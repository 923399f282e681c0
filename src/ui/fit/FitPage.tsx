import type { ReactElement } from 'react';
import { unitChoices } from '#fitting/reading/units';
import { dismiss } from '../state/notices';
import { useTitle } from '../state/route';
import { UndoButtons } from '../undo/UndoButtons';
import { AnswerBox } from './AnswerBox';
import { Evidence } from './Evidence';
import './fit.css';
import { InputBox } from './InputBox';
import { OverTime } from './OverTime';
import { Asking } from './ReadingReport';
import { openExample, REPLACED, useFitting } from './store';
import { type Read, useFitted, useRead } from './use-side';

/**
 * The side (service or arrivals) whose unit is unknown while the other's is known. They cannot be combined without it.
 */
function sideWithoutUnit(...reads: Read[]): Read['side'] | undefined {
  if (!reads.every(({ reading }) => reading)) return undefined;
  const unknown = reads.filter(({ reading }) => reading?.report.unit === null);
  return unknown.length === 1 ? unknown[0].side : reads.find(({ reading }) => reading?.timeline?.assumed)?.side;
}

export default function FitPage(): ReactElement {
  useTitle('Fit your data');
  const [service, arrivals] = [useRead('service'), useRead('arrivals')];
  // Both sides go to the model in the unit that suits the service times.
  const { unit } = service;
  const [serviceData, arrivalsData] = [service.input.dataset, arrivals.input.dataset];
  const paired = serviceData === arrivalsData;
  const serviceFit = useFitted(service, null, paired ? arrivals : undefined);
  const arrivalsFit = useFitted(arrivals, unit, arrivals);
  const lacking = sideWithoutUnit(service, arrivals);
  const arrivalsReady = !arrivalsData || (arrivalsFit.view && arrivalsFit.view.unit === serviceFit.view?.unit);
  const traffic = serviceFit.view &&
    !lacking &&
    arrivalsReady && {
      service: serviceFit.view,
      arrivals: arrivalsFit.view,
      paired,
      key: [serviceFit.key, arrivalsFit.key ?? null],
    };
  return (
    <div className="page fit">
      <h1>Size a server from its measurements</h1>
      <p className="lede">
        Give a log, or service times and arrival times, and see how many threads or servers they need. The data never
        leaves this browser.
      </p>
      <div className="buttons">
        <button type="button" className={serviceData ? undefined : 'primary'} onClick={openExample}>
          Try a generated example
        </button>
        <UndoButtons history={useFitting} onRestore={() => dismiss(REPLACED)} />
      </div>
      <div className="fit-sides">
        <InputBox read={service} fitted={serviceFit} other={arrivalsData} />
        <InputBox read={arrivals} fitted={arrivalsFit} other={serviceData} />
      </div>
      {lacking && (
        <Asking
          side={lacking}
          question={{
            about: 'unit',
            text: `To combine the two samples, give the unit of the ${lacking === 'service' ? 'service times' : 'arrivals'}.`,
            choices: unitChoices(),
          }}
        />
      )}
      {traffic && arrivalsData && !unit && (
        <p className="hint">Neither sample names a unit, so both are assumed to be in the same unit.</p>
      )}
      {arrivals.reading?.timeline && (
        <OverTime
          key={arrivalsData?.id}
          reading={arrivals.reading}
          timeline={arrivals.reading.timeline}
          service={service.reading}
        />
      )}
      {traffic && <AnswerBox traffic={traffic} />}
      <div className="fit-sides">
        {serviceFit.view && (
          <Evidence title="The fit of the service times" view={serviceFit.view} stale={serviceFit.stale} />
        )}
        {arrivalsFit.view && (
          <Evidence title="The fit of the arrivals" view={arrivalsFit.view} stale={arrivalsFit.stale} />
        )}
      </div>
    </div>
  );
}
