import type { ReactElement } from 'react';
import { Button } from '../../../ui/controls/Button';
import { openExample } from '../edits';

interface Props {
  example: object;
  /** The view has little to show as things stand. */
  urged: boolean;
  control: string;
  children: string;
}

/** Opens the market that shows a view at its best. */
export function ExampleButton({ example, urged, control, children }: Props): ReactElement {
  return (
    <Button
      variant={urged ? 'primary' : 'plain'}
      control={control}
      onClick={() => openExample(example, children)}
    >
      {children}
    </Button>
  );
}
