import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on the PATH, or in one of the other folders. */
export function findProgram(names, otherFolders = []) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...otherFolders];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

export function findChromium() {
  const chosen = process.env.TICKMARK_CHROMIUM;
  if (chosen) return existsSync(chosen) ? chosen : undefined;
  return findProgram(
    ["chromium", "chromium-browser", "google-chrome", "Chromium", "Google Chrome"],
    ["/Applications/Chromium.app/Contents/MacOS", "/Applications/Google Chrome.app/Contents/MacOS"],
  );
}

/** Debian keeps PostgreSQL's server programs off the PATH, in a folder for each version. */
export function findPostgres(name = "initdb") {
  const root = "/usr/lib/postgresql";
  const versions = existsSync(root) ? readdirSync(root).sort((a, b) => b - a) : [];
  return findProgram(
    [name],
    versions.map((version) => join(root, version, "bin")),
  );
}

export function findNginx() {
  return findProgram(["openssl"]) && findProgram(["nginx"], ["/usr/sbin"]);
}

/** A Python that has a module. Debian's packages are only for its own, which may not be first on the PATH. */
export function findPythonWith(module) {
  const probe = `import importlib.util, sys; sys.exit(not importlib.util.find_spec("${module}"))`;
  return ["/usr/bin/python3", "python3"].find((python) => spawnSync(python, ["-c", probe]).status === 0);
}

/** A name that is not localhost, for trying the app where browsers withhold service workers and locks. */
export const PLAIN_HOST = "tasks.test";

const DISABLED_FEATURES = [
  // Chromium draws these parts of its own window as web pages, anew for each test, although nobody sees them.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIReloadButton,InitialWebUI",
  "PreloadTopChromeWebUI,SpareRendererForSitePerProcess",
  // This list replaces Playwright's, so it repeats those that steady a test or keep Chromium off the network.
  "AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,PaintHolding,ThirdPartyStoragePartitioning",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,AvoidCorsURLLoaderRestartOnRedirect",
  "LensOverlay,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AimEnabled,PreconnectToSearch",
];

export function chromiumLaunchOptions() {
  return {
    executablePath: findChromium(),
    // No other name resolves, so a test can reach nothing but this machine.
    args: [
      `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost`,
      "--no-proxy-server",
      "--disable-gpu",
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  };
}
