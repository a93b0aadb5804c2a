import type { LessonPlace } from '../../../formats/experiment';
import type { Lesson, LessonStep } from '../../../formats/lesson';
import { t } from '../../../text/t';
import { base64Of } from '../../../ui/figure/export/typeface';
import { cssVariables, PALETTES } from '../../../ui/theme/palette';
import { answerTo } from '../answers';
import STYLE from './sheet.css?inline';
import type { PrintedView } from './ViewForPrint';

/** What a step that has been answered shows. */
export interface StepResult {
  change: string[];
  /** What the student went on to change. */
  ownChange: string[];
  present: PrintedView;
  pinned?: PrintedView;
}

type Content = Node | string | false | undefined;

/** The page is built of nodes, so nobody's text is ever read as markup. */
function element(name: string, ...content: Content[]): HTMLElement {
  const made = document.createElement(name);
  made.append(...content.filter((part): part is Node | string => !!part));
  if (typeof content[0] === 'string') made.dir = 'auto';
  return made;
}

function facts(...rows: [term: string, text: string | undefined][]): HTMLElement {
  return element(
    'dl',
    ...rows.flatMap(([term, text]) => (text ? [element('dt', term), element('dd', text)] : [])),
  );
}

function pictures({ figures }: PrintedView, caption?: string): HTMLElement[] {
  return figures.map(({ title, svg }) => {
    const src = `data:image/svg+xml;base64,${base64Of(new TextEncoder().encode(svg).buffer)}`;
    const picture = Object.assign(element('img'), { src, alt: title });
    return element('figure', caption && element('figcaption', caption), picture);
  });
}

export function predictionInWords(
  { choices, answer }: LessonStep,
  prediction: number | null | undefined,
): string {
  if (prediction === undefined) return t('Not reached yet');
  if (prediction === null) return t('None was made');
  const choice = choices[prediction] ?? '';
  return prediction === answer ? t('{choice} (right)', { choice }) : t('{choice} (not right)', { choice });
}

export function scoreInWords({ steps }: Lesson, place: LessonPlace): string {
  const right = steps.filter(({ answer }, at) => answerTo(place, at).prediction === answer).length;
  return t('Right predictions: {right} of {count}', { right, count: steps.length });
}

export const headingOf = ({ title }: LessonStep, at: number): string =>
  title.trim() ? t('Step {step}: {title}', { step: at + 1, title }) : t('Step {step}', { step: at + 1 });

function section(step: LessonStep, at: number, place: LessonPlace, result?: StepResult): HTMLElement {
  const { prediction, note } = answerTo(place, at);
  return element(
    'section',
    element('h2', headingOf(step, at)),
    element('p', step.question),
    facts(
      [t('My prediction'), predictionInWords(step, prediction)],
      // A step that has not been reached keeps its answer to itself.
      [t('Right answer'), result && step.choices[step.answer ?? 0]],
      [t('What changed'), result?.change.join('\n')],
      [t('Explanation'), result && step.explanation],
      [t('My own changes'), result?.ownChange.join('\n')],
      [t('Pinned'), result?.pinned?.sentence],
      [t('On the screen'), result?.present.sentence],
      [t('My note'), note?.trim()],
    ),
    ...(result?.pinned ? pictures(result.pinned, t('Pinned')) : []),
    ...(result ? pictures(result.present, result.pinned && t('Now')) : []),
  );
}

/** One page that needs no other file, and runs no script. */
export function sheetPage(lesson: Lesson, place: LessonPlace, results: (StepResult | undefined)[]): string {
  const title = lesson.title.trim() || t('Untitled lesson');
  const { lang } = document.documentElement;
  const page = document.implementation.createHTMLDocument(t('Answer sheet: {title}', { title }));
  page.documentElement.lang = lang;
  for (const [name, colour] of Object.entries(cssVariables(PALETTES.light)))
    page.documentElement.style.setProperty(name, colour);
  const encoding = element('meta');
  encoding.setAttribute('charset', 'utf-8');
  page.head.prepend(
    encoding,
    Object.assign(element('meta'), { name: 'viewport', content: 'width=device-width' }),
  );
  page.head.append(Object.assign(element('style'), { textContent: STYLE }));
  const date = new Intl.DateTimeFormat(lang, { dateStyle: 'long' }).format(Date.now());
  page.body.append(
    element(
      'main',
      element('h1', page.title),
      facts([t('Name'), place.student?.trim() || '_'.repeat(30)], [t('Date'), date]),
      element('p', scoreInWords(lesson, place)),
      ...lesson.steps.map((step, at) => section(step, at, place, results[at])),
    ),
  );
  return new XMLSerializer().serializeToString(page.doctype as DocumentType) + page.documentElement.outerHTML;
}
