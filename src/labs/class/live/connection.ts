import { useEffect } from 'react';
import { create } from 'zustand';
import type { Setup } from '../../../engine/class/setup';
import { TEACHER_PROTOCOL, type Answer, type TeacherState } from '../../../formats/class/answers';
import type { Request } from '../../../formats/class/events';
import { inCurrency } from '../../../text/currency';
import { classPlantName } from '../../../text/example-names';
import { explain } from '../../../text/explain';
import { PAGE } from '../../../text/language';
import { t } from '../../../text/t';
import { download, fileNameFrom } from '../../../ui/download';
import { notify } from '../../../ui/notices';
import { openLink, type Link } from '../link';
import { endOf } from '../seat/Countdown';
import { useTeacherKey } from './teacher-key';

interface Live {
  status: 'connecting' | 'open' | 'lost' | 'refused';
  state: TeacherState | null;
  endsAt: number | null;
}

const useLiveStore = create<Live>(() => ({ status: 'connecting', state: null, endsAt: null }));

/** It outlasts the Class screen, since a lesson's predictions are asked on the others. */
let linked: { key: string; link: Link } | null = null;

function withPlantsTranslated(setup: Setup): Setup {
  if (setup.kind !== 'pool') return setup;
  return { ...setup, plants: setup.plants.map((plant) => ({ ...plant, name: classPlantName(plant.name) })) };
}

function take(answer: Answer<TeacherState>): void {
  if (answer.type === 'state') {
    const before = useLiveStore.getState().state?.setup;
    const sent = withPlantsTranslated(answer.setup);
    // The same object again spares the figures a new layout at every join and move.
    const setup = before && JSON.stringify(before) === JSON.stringify(sent) ? before : sent;
    useLiveStore.setState({ status: 'open', state: { ...answer, setup }, endsAt: endOf(answer) });
  } else if (answer.type === 'csv')
    download(
      fileNameFrom(answer.table === 'votes' ? t('Predictions') : t('Moves and results'), 'csv'),
      // Below the headings stand the students' own words.
      answer.text.replace(/.*/, inCurrency),
    );
  else if (answer.type === 'refused' && answer.cause.code === 'class-wrong-key') {
    linked?.link.close();
    useLiveStore.setState({ status: 'refused', state: null });
  } else if (answer.type === 'refused' && answer.cause.code !== 'class-already-moved-on')
    notify('problem', explain(answer.cause));
}

function connect(key: string): void {
  if (linked?.key === key) return;
  linked?.link.close();
  useLiveStore.setState({ status: 'connecting', state: null });
  const link = openLink<TeacherState>({
    protocol: TEACHER_PROTOCOL + key,
    greeting: () => ({ type: 'teach', key, currency: PAGE.currency }),
    onAnswer: take,
    onLost: () => useLiveStore.setState({ status: 'lost' }),
  });
  linked = { key, link };
}

export function tell(request: Request): void {
  if (!linked?.link.send(request))
    notify('problem', t('The class server cannot be reached, so that was not done.'));
}

/** The class that this tab teaches. Null without a teacher's key. */
export function useLive(): Live | null {
  const key = useTeacherKey();
  useEffect(() => void (key && connect(key)), [key]);
  const live = useLiveStore();
  return key ? live : null;
}
