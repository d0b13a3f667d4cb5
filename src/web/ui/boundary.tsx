import { TriangleAlert } from "lucide-react";
import { Component, Suspense, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { useText } from "./hooks.ts";
import { Notice } from "./notice.tsx";

interface Props {
  readonly children: ReactNode;
  /** Shown while code loads. */
  readonly fallback?: ReactNode;
  /** Puts the failure where it belongs, as in a dialog. */
  readonly frame?: (failure: ReactNode) => ReactNode;
}

/** Waits for code that loads on first use, and keeps a screen that cannot be drawn from taking the app with it. */
export class Boundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    const { children, fallback, frame = (failure) => failure } = this.props;
    return this.state.hasFailed ? frame(<Failure />) : <Suspense fallback={fallback}>{children}</Suspense>;
  }
}

function Failure(): ReactNode {
  const { broken } = useText();
  return (
    <Notice icon={TriangleAlert} {...broken} isError>
      <Button onPress={() => location.reload()}>{broken.reload}</Button>
    </Notice>
  );
}
