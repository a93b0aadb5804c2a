import { Component, type ReactNode } from 'react';
import { toFailure } from '../engine/failure';
import type { ScenarioStore } from '../labs/shared/lab-store';
import { Button } from '../ui/controls/Button';
import { Verdict } from '../ui/layout/Verdict';

interface Props {
  store: ScenarioStore;
  children: ReactNode;
}

/** Keeps the shell and the user's work alive when a screen fails to draw. */
export class ScreenBoundary extends Component<Props, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: toFailure(error).message };
  }

  private retryAfter(action: () => void): void {
    action();
    this.setState({ message: null });
  }

  override render(): ReactNode {
    const { store, children } = this.props;
    if (this.state.message === null) return children;
    return (
      <div className="stack screen-failure">
        <Verdict tone="problem">
          This screen could not be drawn. Your work is kept and can still be saved. {this.state.message}
        </Verdict>
        <div className="row">
          <Button onClick={() => this.retryAfter(store.undo)}>Undo the last change</Button>
          <Button onClick={() => this.retryAfter(store.reset)}>Go back to the example</Button>
          <Button onClick={() => location.reload()}>Reload</Button>
        </div>
      </div>
    );
  }
}
