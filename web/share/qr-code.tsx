import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { texts } from '../i18n';
import { isWebAddress } from './links';

/** Past this a code's modules are too fine for a phone to read from a screen. */
export const QR_LENGTH = 1200;

/** Whether a phone could both read the code and open what it says. */
export const canScan = (link: string): boolean => link.length <= QR_LENGTH && isWebAddress(link);

/** Nothing, unless the code can work. */
export function QrCode({ link }: { link: string }): JSX.Element | null {
  return canScan(link) ? <Modules text={link} /> : null;
}

/** Black on white in every theme, as scanners expect. */
function Modules({ text }: { text: string }): JSX.Element {
  const { size, path } = useMemo(() => {
    const code = encode(text, { ecc: 'L', border: 4 });
    return {
      size: code.size,
      path: code.data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
    };
  }, [text]);
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={texts.value.share.qr}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
