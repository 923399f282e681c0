import { type ReactElement, useMemo } from 'react';
import { sizingChart } from '#fitting/sizing/chart';
import { answerWarnings } from '#fitting/sizing/trace';
import { countText, meanAt, type Pool, type Sizing } from '#fitting/sizing/types';
import { timeText } from '#fitting/timeline/time-text';
import { brief, LARGEST, type NumberRule, SMALLEST } from '#framework';
import type { Unit } from '#scenario/units';
import { NumberField } from '../controls/NumberInput';
import { Select } from '../controls/Select';
import { ScenarioUnit } from '../controls/unit';
import { Progress } from '../shell/Progress';
import { Charts } from './Charts';
import { useFitting } from './store';
import { type Traffic, useAnswer } from './use-answer';

const TARGET: NumberRule = { min: SMALLEST, max: LARGEST, dimension: 'time', slider: { min: 0, max: 1 } };
const LOAD: NumberRule = { min: 0.001, max: 100_000, slider: { min: 0, max: 1 } };

const POOLS: [Pool, string][] = [
  ['threads', 'threads on one processor'],
  ['servers', 'servers at one queue'],
];
const MODELS: Record<Pool, string> = {
  threads:
    'The model is limited processor sharing: the threads share one processor, so more threads do not add processing power.',
  servers:
    'The model is the G/G/c queue, in which each server works at full speed. It uses only the mean and the SCV of the interarrival and service times.',
};

function Finding({
  sizing,
  unit,
  isOwnTarget,
}: {
  sizing: Sizing;
  unit: Unit | null;
  isOwnTarget: boolean;
}): ReactElement {
  const { pool, count, curve, met, load, reasons, approximate } = sizing;
  const time = (value: number): string => timeText(value, unit);
  const mean = meanAt(sizing);
  const found = countText(count, pool);
  return (
    <>
      <p
        className={met ? 'fit-threads' : 'fit-threads missed'}
        data-measure={`${pool}ForTarget`}
        data-value={JSON.stringify(met ? count : null)}
      >
        {met ? found : 'Target not met'}
      </p>
      <p>
        {met
          ? 'The mean time in system (response time) is then '
          : `The best found is ${found}, with a mean time in system of `}
        {approximate && 'about '}
        <strong data-measure="meanResponseTime" data-value={mean}>
          {time(mean)}
        </strong>
        {pool === 'threads' && count > 1 && `, against ${time(curve[0].mean)} with one`}. The utilization
        {pool === 'servers' && count > 1 && ' of each server'} is {brief(load, 3)}.
        {!isOwnTarget && ' The target is 10% above the lowest mean, until you type your own.'}
      </p>
      {reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
    </>
  );
}

export function AnswerBox({ traffic }: { traffic: Traffic }): ReactElement {
  const { load } = useFitting();
  const { pool, target, sizing, refusal, link, check, stale, sizingStatus, checkStatus } = useAnswer(traffic);
  const { unit } = traffic.service;
  const charts = useMemo(() => sizing && [sizingChart(sizing, check?.points ?? [])], [sizing, check]);
  const doubts = answerWarnings(traffic.service, traffic.arrivals, traffic.paired);
  const warnings = traffic.service.warnings.length + (traffic.arrivals?.warnings.length ?? 0);
  return (
    <section className="box fit-answer" aria-label="Answer" data-stale={stale}>
      <div className="fit-findings">
        <div className="panel-head">
          <h2>How many</h2>
          <Select
            label="Answer in"
            hideLabel
            value={pool}
            choices={POOLS}
            onChange={(value) => useFitting.setState({ pool: value as Pool })}
          />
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
          {doubts.map((doubt) => (
            <p key={doubt} className="callout">
              {doubt}
            </p>
          ))}
          {warnings > 0 && <p className="fault">See the {warnings > 1 ? 'warnings' : 'warning'} above.</p>}
        </div>
        <ScenarioUnit value={{ unit: unit ?? undefined }}>
          <div className="fit-settings">
            {sizing && (
              <NumberField
                label="Target mean time in system"
                rule={TARGET}
                value={target ?? sizing.target}
                onChange={(value) => useFitting.setState({ target: { value, unit } })}
              />
            )}
            {!traffic.arrivals && (
              <NumberField
                label="Offered load (Poisson arrivals)"
                rule={LOAD}
                value={load}
                onChange={(value) => useFitting.setState({ load: value })}
              />
            )}
          </div>
        </ScenarioUnit>
        {link && (
          <>
            <div className="buttons">
              <a className="button primary" href={link}>
                Open in the model
              </a>
            </div>
            <p className="hint">The link carries only the fitted parameters. {MODELS[pool]}</p>
          </>
        )}
      </div>
      {charts && <Charts charts={charts} unit={unit} />}
    </section>
  );
}
