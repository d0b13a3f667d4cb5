import { COMMENT_OPERATIONS } from "./comments.ts";
import { LIST_OPERATIONS } from "./lists.ts";
import type { Operation } from "./operation.ts";
import { STATISTICS } from "./statistics.ts";
import { TASK_OPERATIONS } from "./tasks.ts";

export const OPERATIONS: readonly Operation[] = [
  ...TASK_OPERATIONS,
  ...LIST_OPERATIONS,
  ...COMMENT_OPERATIONS,
  STATISTICS,
];
