import { chain } from './chain';
import { distribution } from './distribution';
import { load } from './load';
import { tail } from './tail';
import { transient } from './transient';

export const figures = { load, distribution, tail, chain, transient };
