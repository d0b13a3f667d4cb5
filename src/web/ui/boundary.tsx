import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { EmptyState } from "./empty-state.tsx";
import { useText } from "./hooks.ts";

interface Props {
  readonly children: ReactNode;

  /** Puts the failure where it belongs, as in a dialog. */
  readonly frame?: (failure: ReactNode) => ReactNode;
}

/** Keeps a screen that cannot be drawn from taking the app with it. */
export class Boundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { children, frame = (failure) => failure } = this.props;
    return this.state.hasFailed ? frame(<Failure />) : children;
  }
}

function Failure(): ReactNode {
  const { broken } = useText();
  return (
    <EmptyState icon={TriangleAlert} {...broken} isError>
      <Button onPress={() => location.reload()}>{broken.reload}</Button>
    </EmptyState>
  );
}
