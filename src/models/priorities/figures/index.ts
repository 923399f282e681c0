import { load } from './load';
import { orders } from './orders';
import { waits } from './waits';

export const figures = { load, waits, orders };
