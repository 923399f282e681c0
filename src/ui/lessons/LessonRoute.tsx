import { lazy, type ReactElement, useEffect, useMemo, useState } from 'react';
import { splitLink } from '#scenario/link/address';
import { readQuery } from '#scenario/link/query';
import { isSeed } from '#simulation/random';
import { Loading } from '../shell/Main';
import { messageOf } from '../state/notices';
import { useRoute } from '../state/route';
import { goToStep } from './use-lesson';

const ProblemSheet = lazy(() => import('./ProblemSheet'));

/** Opens a lesson's link: it redirects to the step's model, or shows the problem sheet. */
export default function LessonRoute(): ReactElement {
  const route = useRoute();
  const [failure, setFailure] = useState<{ of: unknown; message: string }>();
  const { position, view, sheet } = useMemo(() => {
    const parts = new Map(readQuery(splitLink(route.hash).query));
    const draw = Number(parts.get('draw'));
    return {
      position: {
        source: parts.get('lesson') ?? '',
        step: Number(parts.get('step')) || 1,
        ...(isSeed(draw) && { draw }),
      },
      view: (['present', 'embed'] as const).find((name) => name === parts.get('view')),
      sheet: parts.get('sheet'),
    };
  }, [route]);
  useEffect(() => {
    if (!sheet)
      goToStep(position, view ?? 'page', true).catch((error) =>
        setFailure({ of: position, message: messageOf(error) }),
      );
  }, [position, view, sheet]);
  if (sheet) return <ProblemSheet source={position.source} draw={position.draw ?? 1} solved={sheet === 'solutions'} />;
  if (failure?.of !== position) return <Loading />;
  return (
    <p className="callout" role="alert">
      The lesson could not be opened. {failure.message} <a href="#/lessons">See all lessons.</a>
    </p>
  );
}
