import { type FlateError, FlateErrorCode, Gunzip, Unzip, UnzipInflate } from 'fflate';
import { Refusal, refuse } from '#framework';
import { checkSize } from '../limits';

/** Deflate expands at most 1,032-fold, so at most 17 MB is unpacked between checks of the size. */
const STEP = 16_384;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crcOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc;
}

const DAMAGED = 'The file cannot be unpacked. It is damaged, cut short or locked: copy or save it again.';

function feed(stream: { push(chunk: Uint8Array, final: boolean): void }, bytes: Uint8Array): void {
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    // fflate takes any bytes after a gzip file's end for a faulty header. The checksum tells padding from damage.
    if ((error as FlateError).code !== FlateErrorCode.InvalidHeader) refuse(DAMAGED);
  }
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const chunks: Uint8Array[] = [];
  let [size, lastStart] = [0, 0];
  const stream = new Gunzip((chunk) => {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  });
  stream.onmember = () => {
    lastStart = size;
  };
  feed(stream, bytes);
  const whole = joined(chunks);
  // fflate does not check the CRC. In concatenated gzip files, the trailer covers only the last member.
  const [view, crc] = [new DataView(bytes.buffer, bytes.byteOffset), crcOf(whole.subarray(lastStart))];
  for (let end = bytes.length; end >= 18; end--) {
    if (view.getInt32(end - 8, true) === crc && view.getUint32(end - 4, true) === size - lastStart) return whole;
    // Tapes, block devices and transfers pad a file with zeros, line ends or other control characters.
    if (bytes[end - 1] > 0x20) break;
  }
  refuse(DAMAGED);
}

/** The checksums in a zip archive's central directory. Each is 16 bytes after its entry's signature. */
function listedChecksums(bytes: Uint8Array): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const listed = new Set<number>();
  for (let at = bytes.indexOf(0x50); at >= 0 && at + 20 <= bytes.length; at = bytes.indexOf(0x50, at + 1)) {
    if (view.getUint32(at, true) === 0x02014b50) listed.add(view.getInt32(at + 16, true));
  }
  return listed;
}

/** Unpacks the files whose names pass `wanted`. The size limit applies to their total. */
export function unzip(bytes: Uint8Array, wanted: (name: string) => boolean): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  let [size, open] = [0, 0];
  const stream = new Unzip((file) => {
    if (!wanted(file.name)) return;
    const chunks: Uint8Array[] = [];
    open++;
    file.ondata = (error, chunk, final) => {
      if (error) throw error;
      size += chunk.length;
      checkSize(size);
      chunks.push(chunk);
      if (!final) return;
      open--;
      files.set(file.name, joined(chunks));
    };
    file.start();
  });
  stream.register(UnzipInflate);
  feed(stream, bytes);
  const listed = listedChecksums(bytes);
  if (open > 0 || [...files.values()].some((file) => !listed.has(crcOf(file)))) refuse(DAMAGED);
  return files;
}
