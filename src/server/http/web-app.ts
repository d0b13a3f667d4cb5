import { serveStatic } from "@hono/node-server/serve-static";
import { Hono } from "hono";

/** Serves the built web app from a folder. Any address that is not a file is a screen, and gets the app's page. */
export function webApp(root: string): Hono {
  const page = serveStatic({ root, path: "index.html" });
  return new Hono()
    .get("*", async (c, next) => {
      await next();
      // Files under /assets/ have their content's hash in their name. The rest must be asked for each time.
      const isForever = c.req.path.startsWith("/assets/") && c.res.ok;
      c.header("Cache-Control", isForever ? "public, max-age=31536000, immutable" : "no-cache");
    })
    .get("*", serveStatic({ root }))
    .get("*", (c, next) => (/^\/(assets\/|[^/]+\.\w+$)/.test(c.req.path) ? next() : page(c, next)));
}
