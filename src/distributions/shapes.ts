// TRANSITION: delete this file.
import type { Distribution, KindWith } from './distribution';

export { PAPER_WORK } from './kinds/phase-type';
export type ServiceShape = Distribution<KindWith<'phaseType'>>;
export type SizeShape = Distribution<KindWith<'partialMoments'>>;
