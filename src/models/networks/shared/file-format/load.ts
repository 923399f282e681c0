import type { FileFormat } from '#framework';
import type { NetworkParams } from '../parameters/network';

/** The XML parser is loaded only when a file is opened or saved. */
export async function fileFormat(): Promise<FileFormat<NetworkParams>> {
  return (await import('./index')).jmva;
}
