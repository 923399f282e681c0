import { load } from './load';
import { variability } from './variability';

export const figures = { load, variability };
