import { type ReactElement, useMemo } from 'react';
import { encode } from 'uqr';
import './share.css';

/** What the largest QR code holds at the lowest level of correction. */
const MAX_BYTES = 2953;

/** Always black on white, which is what cameras read. */
function Code({ text }: { text: string }): ReactElement {
  const code = useMemo(() => (text.length > MAX_BYTES ? undefined : encode(text, { ecc: 'L', border: 4 })), [text]);
  if (!code) return <p className="hint">This link is too long for a QR code. Send it as text, or remove some pins.</p>;
  const modules = code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr"
      viewBox={`0 0 ${code.size} ${code.size}`}
      role="img"
      aria-label="QR code of the link"
      shapeRendering="crispEdges"
    >
      <rect width={code.size} height={code.size} fill="#fff" />
      <path d={modules.join('')} fill="#000" />
    </svg>
  );
}

/** Whether a host's name means "this device" to every device that reads it. */
function isLoopback(hostname: string): boolean {
  return /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.+\.)?localhost)$/.test(hostname);
}

/** A link's QR code, with a warning if no other device could open it. */
export default function QrCode({ text }: { text: string }): ReactElement {
  return (
    <>
      {isLoopback(location.hostname) && (
        <p className="callout unreachable">
          Phones and other computers cannot reach this address, as {location.hostname} means this computer alone. To
          serve a class on the same network, run <code>npm start -- --lan</code> (or <code>queuescope --lan</code>) and
          use the address that it prints. Or copy the folder <code>dist/app</code> to a web space.
        </p>
      )}
      <Code text={text} />
    </>
  );
}
