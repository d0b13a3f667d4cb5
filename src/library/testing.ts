// What `import … from "tickmark/testing"` gives. It needs no test runner, network or database.

export { aList, aTask } from "../testing/builders.ts";
export { VirtualClock } from "../testing/virtual-clock.ts";
export { createTestServer, type TestServer, type TestServerOptions } from "./test-server.ts";
