import type { ReactElement } from 'react';
import { isWithinLimits, writeLink } from '#scenario/link/link';
import { SliderChooser } from '../present/ChosenSliders';
import { TitleField } from '../present/TitleField';
import { TOO_LARGE_FOR_LINK } from '../state/oversized';
import { addressOf } from '../state/route';
import type { Session } from '../state/scenario';
import { CopyField } from './CopyField';
import QrCode from './QrCode';

export default function ShareChoices(session: Session): ReactElement {
  const { model, scenario } = session;
  const link = writeLink(model, scenario);
  if (!isWithinLimits(link)) return <p>{TOO_LARGE_FOR_LINK}</p>;
  const address = addressOf(link);
  const embedded = addressOf(writeLink(model, { ...scenario, view: 'embed' })).replaceAll('&', '&amp;');
  const snippet = `<iframe src="${embedded}" title="${model.card.title}" width="100%" height="640" style="border:0" loading="lazy"></iframe>`;
  return (
    <>
      <TitleField title={scenario.title} />
      <CopyField label="Link" text={address} />
      <QrCode text={address} />
      <CopyField label="Snippet for a course page" text={snippet} />
      <details>
        <summary>Sliders on the course page</summary>
        <SliderChooser {...session} />
      </details>
    </>
  );
}
