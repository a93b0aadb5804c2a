import { CircleHelp } from 'lucide-react';
import { Children, memo, use, type ReactElement, type ReactNode } from 'react';
import { create } from 'zustand';
import { t } from '../../text/t';
import { ExportContext } from '../theme/look';
import type { FindTerms } from './find-terms';

interface Glossary {
  find: FindTerms;
  /** Is told of each mention that comes or goes, and decides which of them open a definition. */
  onMention(): void;
}

/** The terms of the screen on show. There are none until its first result has been drawn. */
export const useGlossary = create<Glossary | null>(() => null);

interface Props {
  children: ReactNode;
  /** For the text of an SVG picture. */
  drawn?: boolean;
  /** Draws the text between the terms. */
  between?(text: string): ReactNode;
}

/** Its text, with the terms in it marked. Elements among its children are left as they are. */
export const Explained = memo(function Explained({ children, drawn, between = String }: Props): ReactNode {
  const glossary = useGlossary();
  const plain = use(ExportContext) !== null;
  const Mention = drawn ? 'tspan' : 'span';
  return Children.map(children, (text) => {
    if (typeof text !== 'string') return text;
    const parts: ReactNode[] = [];
    let done = 0;
    for (const { term, from, to } of glossary && !plain ? glossary.find(text) : []) {
      parts.push(
        between(text.slice(done, from)),
        <Mention key={term.name} ref={glossary?.onMention} data-term={term.name}>
          {text.slice(from, to)}
        </Mention>,
      );
      done = to;
    }
    return [...parts, between(text.slice(done))];
  });
});

/** A small question mark for the term in `text`, where that text is itself a control and cannot hold another. */
export const TermMark = memo(function TermMark({ text = '' }: { text?: string }): ReactElement | undefined {
  const glossary = useGlossary();
  const name = glossary?.find(text)[0]?.term.name;
  if (!name) return;
  return (
    <span
      key={name}
      ref={glossary.onMention}
      className="term-mark"
      data-term={name}
      title={t('Explain: {term}', { term: name })}
    >
      <CircleHelp size="1em" aria-hidden />
    </span>
  );
});
