import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";

/** Builds the web app. */
export default defineConfig({
  root: "src/web",
  logLevel: "warn",
  build: {
    outDir: "../../dist/web",
    emptyOutDir: true,
    // The Content-Security-Policy allows no data: URLs.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 900,
    // All that the first screen needs goes in one file, which loads and compresses better than forty.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "app", tags: ["$initial"] }] } } },
  },
  plugins: [
    react(),
    VitePWA({
      injectRegister: false,
      manifest: false,
      strategies: "injectManifest",
      srcDir: "worker",
      filename: "sw.ts",
      injectManifest: {
        globPatterns: ["**/*.{html,js,css,svg,png,woff2,webmanifest}"],
        rollupFormat: "iife",
      },
    }),
  ],
});
