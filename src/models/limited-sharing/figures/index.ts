import { deadline } from './deadline';
import { fig3 } from './fig3';
import { load } from './load';
import { table1 } from './table1';
import { fig4, fig5, fig6 } from './tails';
import { target } from './target';
import { waiting } from './waiting';

export const figures = { fig3, table1, fig4, fig5, fig6, target, deadline, load, waiting };
