import type { ComponentProps, ReactElement } from 'react';
import { Equations } from '../../ui/layout/Equations';
import { LabLayout } from '../../ui/layout/LabLayout';
import { ViewTabs } from '../shared/ViewTabs';
import { ExamplePicker, MoreSettings, ScaleSliders } from './Controls';
import { CandidateTable, LevelTable } from './Editors';
import { EQUATIONS } from './equations';
import { store } from './store';

const VIEWS = [
  { value: 'search', label: 'The search' },
  { value: 'compare', label: 'Before and after' },
  { value: 'hand', label: 'Build by hand' },
] as const;

export type View = Pick<
  ComponentProps<typeof LabLayout>,
  'verdict' | 'children' | 'controls' | 'beside' | 'details'
>;

/** What the three views have in common, around what one of them shows. */
export function PlanningLayout({ controls, details, ...view }: View): ReactElement {
  return (
    <LabLayout
      {...view}
      tabs={<ViewTabs store={store} views={VIEWS} />}
      controls={
        <>
          <ScaleSliders />
          {controls}
          <ExamplePicker />
        </>
      }
      more={<MoreSettings />}
      details={
        <>
          {details}
          <CandidateTable />
          <LevelTable />
          <Equations equations={EQUATIONS} />
        </>
      }
    />
  );
}
