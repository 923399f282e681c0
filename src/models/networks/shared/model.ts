import type { FileFormat } from '#framework';
import type { NetworkParams } from './parameters/network';
import { sliders } from './parameters/sliders';
import { simulator } from './simulator';
import { solve } from './solver';
import { validate } from './validation';
import { instability } from './validation/instability';
import { working } from './working';

/** The XML parser is loaded only when a file is opened or saved. */
async function fileFormat(): Promise<FileFormat<NetworkParams>> {
  return (await import('./file-format')).jmva;
}

/** The parts of a `Model` that open, closed and mixed networks have in common. */
export const sharedByNetworks = { sliders, validate, instability, solve, simulator, working, fileFormat };
