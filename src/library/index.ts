// What `import … from "tickmark"` gives. Every name here is a promise, so add sparingly.

export type { ListJson as List, TaskJson as Task } from "../protocol/task-json.ts";
export type { Client, NewTask, QueryOptions, TaskChanges } from "./client.ts";
export { connect, type ConnectOptions } from "./connect.ts";
export { TickmarkError } from "./error.ts";
