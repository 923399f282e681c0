import { type ReactElement, useEffect, useState } from 'react';
import { splitLink } from '../../scenario/link/address';
import { readQuery } from '../../scenario/link/query';
import { Loading } from '../shell/Main';
import { messageOf } from '../state/notices';
import { useRoute } from '../state/route';
import { goToStep } from './LessonBar';

/** A lesson's link, which leads on to its step's own. */
export default function LessonRoute(): ReactElement {
  const route = useRoute();
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    const parts = new Map(readQuery(splitLink(route.hash).query));
    const view = (['present', 'embed'] as const).find((name) => name === parts.get('view')) ?? 'page';
    goToStep(parts.get('lesson') ?? '', Number(parts.get('step')) || 1, view, true).catch((error) =>
      setFailure(messageOf(error)),
    );
  }, [route]);
  if (failure === undefined) return <Loading />;
  return (
    <p className="callout" role="alert">
      The lesson could not be opened. {failure} <a href="#/lessons">See all lessons.</a>
    </p>
  );
}
