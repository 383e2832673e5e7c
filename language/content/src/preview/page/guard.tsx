import { Component, type ReactNode } from "react";

interface GuardProps {
  /** The grid area of the panel inside. */
  readonly area: string;
  /** The panel is tried again when this changes. */
  readonly subject: unknown;
  readonly children: ReactNode;
}

interface GuardState {
  readonly subject?: unknown;
  readonly failed: boolean;
}

/** A flow may be any JSON. One that a panel cannot draw must not stop the page from following. */
export class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { failed: false };

  static getDerivedStateFromError(): GuardState {
    return { failed: true };
  }

  static getDerivedStateFromProps({ subject }: GuardProps, state: GuardState): GuardState {
    return subject === state.subject ? state : { subject, failed: false };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <p className={`panel empty ${this.props.area}`} role="alert">
        This part cannot show the flow as it is. See the findings, correct the flow and save it.
      </p>
    );
  }
}
