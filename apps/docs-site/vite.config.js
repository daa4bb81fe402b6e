export default {
  root: "explorer",
  base: "./",
  appType: "mpa",
  build: {
    outDir: "../dist/explorer",
    emptyOutDir: true,
    license: { fileName: "THIRD-PARTY-NOTICES.md" },
    rollupOptions: {
      input: ["explorer/index.html", "explorer/src/guide-figures.ts"],
      // The guides are built first, so they need a name that does not change.
      output: {
        entryFileNames: ({ name }) =>
          name === "guide-figures" ? "[name].js" : "assets/[name]-[hash].js",
      },
    },
  },
};
