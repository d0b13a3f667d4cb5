/** What each folder of src/ may import, besides itself. Imports point inward. */
const MAY_IMPORT = {
  domain: [],
  system: ["domain"],
  protocol: ["domain"],
  formats: ["domain"],
  client: ["domain", "protocol"],
  server: ["domain", "protocol", "formats", "system"],
  web: ["domain", "protocol", "formats", "system", "client"],
  cli: ["domain", "protocol", "formats", "system", "client", "server"],
  library: ["domain", "protocol", "system", "client", "server", "testing"],
};

const TESTS = "\\.test\\.ts$|^src/web/testing/";

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([layer, allowed]) => ({
      name: `${layer}-imports-inward`,
      severity: "error",
      from: { path: `^src/${layer}/`, pathNot: TESTS },
      to: { path: "^src/", pathNot: `^src/(${[layer, ...allowed].join("|")})/` },
    })),
    {
      name: "shared-code-runs-in-a-browser",
      severity: "error",
      from: { path: "^src/(domain|system|protocol|formats|client|web)/", pathNot: TESTS },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "view-models-know-no-view",
      severity: "error",
      from: { path: "^src/web/.*-model\\.ts$" },
      to: { path: "node_modules/(@types/)?react|\\.tsx$|^src/web/platform/", reachable: true },
    },
    {
      name: "library-needs-no-test-runner-or-database",
      severity: "error",
      from: { path: "^src/library/(index|testing)\\.ts$" },
      to: { path: "node_modules/(@types/)?(vitest|better-sqlite3|pg)/", reachable: true },
    },
    {
      name: "client-library-brings-no-server",
      severity: "error",
      from: { path: "^src/library/index\\.ts$" },
      to: { path: "^src/server/", reachable: true },
    },
    { name: "no-cycles", severity: "error", from: {}, to: { circular: true } },
    {
      name: "no-unresolved",
      severity: "error",
      from: {},
      to: { couldNotResolve: true, pathNot: "^virtual:" },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default", "types"],
    },
  },
};
