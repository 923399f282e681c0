import { type Drawing, type Model, type Params, type Picture, UNWATCHED } from '#framework';
import { type Refused, refusedBy, refusedFor } from './evaluate';
import { plotterFor } from './plotter';
import { resolveValues } from './resolve';

export const WORKING = 'working';
/** The working that a paper's page quotes. It has no tab. */
export const PAPER_WORKING = 'paper-working';

export type Drawn = { picture: Picture; refused?: undefined } | { picture?: undefined; refused: Refused };

export function defaultOptions(model: Model, figure: string): Params {
  return resolveValues(model.figures[figure].options ?? {}, {}).params;
}

/**
 * The parameters that a figure opens with, when reached from `params`. A paper's figure sets every parameter that it
 * uses, so that none of the user's is left in a picture that is called the paper's.
 */
export function openingParams(model: Model, figure: string, params: Params): Params {
  const { opensWith, uses } = model.figures[figure];
  if (!opensWith) return params;
  if (!model.card.paperFigures?.includes(figure)) return { ...params, ...(opensWith.params as Params) };
  const kept = Object.entries(params).filter(([id]) => !uses.includes(id));
  return resolveValues(model.parameters, { ...Object.fromEntries(kept), ...opensWith.params }).params;
}

export function drawFigure(model: Model, figure: string, params: Params, given: Partial<Drawing> = {}): Drawn {
  const refused = refusedFor(model.validate?.(params) ?? []);
  if (refused) return { refused };
  const request = { ...UNWATCHED, coarse: false, seed: 1, draft: () => {}, ...given };
  try {
    const write =
      figure === PAPER_WORKING ? (model.paperWorking ?? model.working) : figure === WORKING && model.working;
    if (write) return { picture: { panels: [{ kind: 'working', steps: write(params, request) }] } };
    const options = { ...defaultOptions(model, figure), ...given.options };
    const drawing = { ...request, options, ...plotterFor(model, params, { work: request }) };
    return { picture: model.figures[figure].draw(params, drawing) };
  } catch (error) {
    return { refused: refusedBy(error) };
  }
}
