import { fig2 } from './chain';
import { load } from './load';
import { power } from './power';
import { speedup } from './speedup';
import { switching } from './switching';
import { fig1 } from './system';
import { table1, table2 } from './tables';

export const figures = { load, switching, power, speedup, fig1, fig2, table1, table2 };
