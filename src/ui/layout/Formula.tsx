import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useEffect, useRef, type ReactElement } from 'react';
import { translatedTex } from '../../text/formula-words';

export default function Formula({ tex }: { tex: string }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (box.current) katex.render(translatedTex(tex), box.current, { displayMode: true, fleqn: true });
  }, [tex]);
  // It scrolls on a narrow screen, so the keyboard must be able to reach it.
  return <div ref={box} className="formula" tabIndex={0} />;
}
