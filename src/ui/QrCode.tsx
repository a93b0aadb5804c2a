import { useMemo, type ReactElement } from 'react';
import { encode } from 'uqr';
import { t } from '../text/t';
import { PALETTES } from './theme/palette';

export function QrCode({ text }: { text: string }): ReactElement {
  const { data, size } = useMemo(() => encode(text, { ecc: 'L', border: 4 }), [text]);
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      className="qr-code"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label={t('QR code of the link')}
      shapeRendering="crispEdges"
    >
      <rect width={size} height={size} fill={PALETTES.light.surface} />
      <path d={squares.join('')} fill={PALETTES.light.ink} />
    </svg>
  );
}
