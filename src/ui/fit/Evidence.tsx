import type { ReactElement } from 'react';
import type { FitView } from '#workers/fit-tasks';
import { DataTable } from '../charts/DataTable';
import { Charts } from './Charts';

/** A sample beside its fit, in numbers and in charts. */
export function Evidence({ title, view, stale }: { title: string; view: FitView; stale: boolean }): ReactElement {
  return (
    <section className="box fit-evidence" aria-label={title} data-stale={stale}>
      <h2>{title}</h2>
      <DataTable
        label={`${title}: moments`}
        table={{ columns: ['Statistic', 'Measured', 'Fitted'], rows: view.moments }}
      />
      <Charts charts={view.charts} unit={view.shownUnit} />
    </section>
  );
}
