// Vitest finds this from every package's folder.
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";

export default {
  test: {
    globalSetup: fileURLToPath(new URL("scripts/refresh.js", import.meta.url)),
    forceRerunTriggers: ["**/assembly/*.ts"],
    testTimeout: 120000,
    // Test files share workers, and so the code that the engine has already compiled.
    isolate: false,
    maxWorkers: availableParallelism(),
    // Built packages run as they are. Through Vitest's loader they would be several times slower.
    server: { deps: { external: [/packages\/\w+\/dist\//] } },
    coverage: {
      include: ["src/**"],
      exclude: ["src/generated/**"],
      reporter: [["text", { skipFull: true }], "html"],
    },
  },
};
