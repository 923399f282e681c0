import { balance, fig5 } from './curves';
import { distribution } from './distribution';
import { processes } from './processes';
import { fig3, fig4 } from './surfaces';

export const figures = { balance, fig3, fig4, fig5, distribution, processes };
