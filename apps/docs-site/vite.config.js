export default {
  root: "explorer",
  base: "./",
  appType: "mpa",
  build: {
    outDir: "../dist/explorer",
    emptyOutDir: true,
    license: { fileName: "THIRD-PARTY-NOTICES.md" },
  },
};
