import { type ReactElement, useMemo } from 'react';
import type { Sizing } from '../../fitting/sizing';
import { brief, LARGEST, type NumberRule, SMALLEST } from '../../framework';
import { PanelData } from '../charts/PanelData';
import { PanelView } from '../charts/PanelView';
import { NumberField } from '../controls/NumberInput';
import { Progress } from '../shell/Progress';
import { counted } from './ReadingReport';
import { useFitting } from './store';
import { threadsChart } from './threads-chart';
import { type Traffic, useAnswer } from './use-answer';

const TARGET: NumberRule = { min: SMALLEST, max: LARGEST, slider: { min: 0, max: 1 } };
const LOAD: NumberRule = { min: 0.001, max: 1, belowMax: true, slider: { min: 0, max: 1 } };

function Finding({
  sizing,
  unit,
  isOwnTarget,
}: {
  sizing: Sizing;
  unit: string | null;
  isOwnTarget: boolean;
}): ReactElement {
  const { params, curve, met, load, reasons } = sizing;
  const time = (value = 0): string => `${brief(value, 3)}${unit ? ` ${unit}` : ''}`;
  const mean = curve.find(({ threads }) => threads === params.threads)?.mean;
  const threads = counted(params.threads, 'thread');
  return (
    <>
      <p
        className={met ? 'fit-threads' : 'fit-threads missed'}
        data-measure="threadsForTarget"
        data-value={JSON.stringify(met ? params.threads : null)}
      >
        {met ? threads : 'Target not met'}
      </p>
      <p>
        {met ? 'The mean response time is then ' : `The best found is ${threads}, with a mean response time of `}
        <strong data-measure="meanResponseTime" data-value={mean}>
          {time(mean)}
        </strong>
        {params.threads > 1 && `, against ${time(curve[0].mean)} with one`}. The load is {brief(load, 3)}.
        {!isOwnTarget && " The target is a tenth above the curve's best mean; type your own."}
      </p>
      {reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </>
  );
}

export function AnswerBox({ traffic }: { traffic: Traffic }): ReactElement {
  const { load, target } = useFitting();
  const { sizing, refusal, links, check, stale, sizingStatus, checkStatus } = useAnswer(traffic);
  const { unit } = traffic.service;
  const chart = useMemo(() => sizing && threadsChart(sizing, check?.points ?? [], unit), [sizing, check, unit]);
  const warnings = traffic.service.warnings.length + (traffic.arrivals?.warnings.length ?? 0);
  return (
    <section className="box fit-answer" aria-label="Answer" data-stale={stale}>
      <div className="fit-findings">
        <div className="panel-head">
          <h2>How many threads?</h2>
          <Progress label="Solving" tasks={[sizingStatus]} />
          <Progress label="Replaying" tasks={[checkStatus]} />
        </div>
        <div className="fit-findings" aria-live="polite">
          {refusal && <p className="callout">{refusal}</p>}
          {sizing && <Finding sizing={sizing} unit={unit} isOwnTarget={target !== undefined} />}
          {check && (
            <p className={check.agrees ? undefined : 'callout'} data-replay={check.agrees ? 'agrees' : 'doubts'}>
              {check.verdict}
            </p>
          )}
          {warnings > 0 && <p className="fault">Mind the {warnings > 1 ? 'warnings' : 'warning'} above.</p>}
        </div>
        <div className="fit-settings">
          {sizing && (
            <NumberField
              label={unit ? `Target for the mean (${unit})` : 'Target for the mean'}
              rule={TARGET}
              value={target ?? sizing.params.target}
              onChange={(value) => useFitting.setState({ target: value })}
            />
          )}
          {!traffic.arrivals && (
            <NumberField
              label="Load of Poisson arrivals"
              rule={LOAD}
              value={load}
              onChange={(value) => useFitting.setState({ load: value })}
            />
          )}
        </div>
        {links && (
          <>
            <div className="buttons">
              <a className="button primary" href={links.threads}>
                Open in the model
              </a>
              <a className="button" href={links.general}>
                Open as a general queue
              </a>
            </div>
            <p className="hint">
              The links carry only the fitted parameters{unit && `, with times in ${unit}`}. The model is one processor
              that the threads share, so threads add no capacity.
            </p>
          </>
        )}
      </div>
      {chart && (
        <div>
          <div className="fit-chart">
            <PanelView panel={chart} />
          </div>
          <PanelData panels={[chart]} />
        </div>
      )}
    </section>
  );
}
