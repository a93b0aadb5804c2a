import { useEffect, useRef, useState, type ReactElement } from 'react';
import { t } from '../../text/t';
import { useSize } from '../../ui/figure/size';
import type { Frame } from './snippet';

const CHECK_EVERY_MS = 400;

/** The embed itself, at its true size and scaled to fit. */
export function EmbedPreview({ address, width, height }: Frame): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const frame = useRef<HTMLIFrameElement>(null);
  const room = useSize(box);
  const scale = room ? Math.min(1, room.width / width, room.height / height) : 0;
  const [scrolls, setScrolls] = useState(false);
  useEffect(() => {
    const timer = setInterval(() => {
      // On file:// a frame is closed even to its own page.
      const page = frame.current?.contentDocument?.documentElement;
      setScrolls(!!page && page.scrollHeight > page.clientHeight);
    }, CHECK_EVERY_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    <div className="embed-preview">
      <div ref={box}>
        {/* A new frame for each address, since changing one's address adds to the browser's history. */}
        <iframe
          key={address}
          ref={frame}
          title={t('Preview')}
          src={address}
          {...{ width, height }}
          style={{ scale: String(scale) }}
        />
      </div>
      <p className="hint" role="status">
        {scrolls && t('At this size the frame scrolls. Make it taller, or tick fewer controls.')}
      </p>
    </div>
  );
}
