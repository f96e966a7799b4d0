/** @type {import("vite").UserConfig} */
export default {
  root: import.meta.dirname,
  // The gateway gives the page a <base>, so that it works behind any path prefix.
  base: "./",
  build: {
    outDir: "../../dist/console",
    emptyOutDir: true,
    // One script: a page that stays open through an upgrade of the gateway must not need a file that has gone.
    chunkSizeWarningLimit: 1000,
    modulePreload: false,
    // The Content-Security-Policy allows no data: address.
    assetsInlineLimit: 0,
    // The first with light-dark().
    target: ["chrome123", "firefox124", "safari17.5"],
    license: { fileName: "licenses.md" },
  },
};
