// Vitest finds this from every package's folder.
import { availableParallelism } from "node:os";

export default {
  test: {
    // Test files share workers, and so the code that the engine has already compiled.
    isolate: false,
    maxWorkers: availableParallelism(),
    // Built packages run as they are. Through Vitest's loader they would be several times slower.
    server: { deps: { external: [/packages\/\w+\/dist\//] } },
  },
};
