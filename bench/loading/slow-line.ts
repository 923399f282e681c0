import { connect, createServer, type Server, type Socket } from 'node:net';

export interface Line {
  megabits: number;
  roundTripMs: number;
}

const PACKET_BYTES = 8192;

/**
 * A relay to a local port over a slow line, which its connections share in turn. The browser's own throttling would
 * not do, as it may miss what workers load.
 */
export function slowLine(port: number, { megabits, roundTripMs }: Line): Server {
  const waiting = new Map<Socket, Buffer>();
  // Timers may fire out of order, and packets may not.
  const underWay: (() => void)[] = [];
  let freeAt = 0;
  let sending = false;

  function sendNext(): void {
    const [turn] = waiting;
    sending = turn !== undefined;
    if (!turn) return;
    const [client, bytes] = turn;
    const packet = bytes.subarray(0, PACKET_BYTES);
    waiting.delete(client);
    if (bytes.length > packet.length) waiting.set(client, bytes.subarray(packet.length));
    // Counted from the last packet's due time, so that late timers do not narrow the line.
    freeAt += (8 * packet.length) / (1000 * megabits);
    const wait = freeAt - performance.now();
    underWay.push(() => client.write(packet));
    setTimeout(() => underWay.shift()?.(), Math.max(wait, 0) + roundTripMs / 2);
    if (wait > 1) setTimeout(sendNext, wait);
    else sendNext();
  }

  return createServer({ noDelay: true }, (client) => {
    const server = connect({ port, host: '127.0.0.1', noDelay: true });
    client.on('data', (bytes) => setTimeout(() => server.write(bytes), roundTripMs / 2));
    server.on('data', (bytes) => {
      waiting.set(client, Buffer.concat([waiting.get(client) ?? Buffer.alloc(0), bytes]));
      if (sending) return;
      freeAt = performance.now();
      sendNext();
    });
    client.on('error', () => {}).on('close', () => server.destroy());
    server.on('error', () => {}).on('close', () => client.destroy());
  });
}
