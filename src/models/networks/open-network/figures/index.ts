import type { Figure } from '#framework';
import { diagram } from '../../shared/figures/diagram';
import { load } from '../../shared/figures/load';
import { stations } from '../../shared/figures/stations';
import type { card } from '../card';
import type { OpenParams } from '../parameters';
import { PAPER_EXAMPLE } from '../presets';
import { example } from './example';
import { slots } from './slots';

const uses: Figure<OpenParams>['uses'] = ['traffic', 'stations', 'classes', 'method'];

export const figures: Record<keyof typeof card.figures, Figure<OpenParams>> = {
  load: { ...load, uses },
  fig1: {
    ...diagram,
    notice: `The paper’s figure has no numbers, so this opens on its example of section 3, with our service rates. ${diagram.notice}`,
    opensWith: { params: PAPER_EXAMPLE, given: false },
    uses,
  },
  stations: { ...stations, uses },
  slots,
  example,
};
