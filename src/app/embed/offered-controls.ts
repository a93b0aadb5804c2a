import { t } from '../../text/t';
import { namedControls } from '../screen/named-controls';
import { PICTURE } from './address';

export interface OfferedControl {
  name: string;
  label: string;
  /** Among the folded settings. */
  isSetting: boolean;
  /** Ticked to begin with. */
  isUsual: boolean;
}

const LEADING = '.slider.main, .primary, .move-fields *';
/** For making a scene more than for exploring one. */
const TOOLS = '.editing-only, .editing-only *, [data-control$="-tool"], [data-control="open-prices"]';

/** The controls of the view on show that an embed can keep: the main ones, those of open folds, and the picture's. */
export function offeredControls(): OfferedControl[] {
  const beside = namedControls(':is(.lab-controls, .lab-more)');
  const staged = namedControls('.lab-stage > .result:last-child').filter(
    ({ name, element }) => !element.closest('.figure-picture') && !beside.some((one) => one.name === name),
  );
  const usable = beside.filter(({ element }) => !element.matches(TOOLS));
  const leading = usable.filter(({ element }) => element.matches(LEADING));
  const offered = [...beside, ...staged].map((control) => ({
    name: control.name,
    label: control.label,
    isSetting: !!control.element.closest('.lab-more'),
    isUsual: staged.includes(control)
      ? !control.element.matches(TOOLS)
      : (leading.length > 0 ? leading : usable.slice(0, 1)).includes(control),
  }));
  const picture = { name: PICTURE, label: t('Clicking and dragging in the picture'), isSetting: false };
  return [...offered, { ...picture, isUsual: true }];
}
