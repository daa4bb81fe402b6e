// npm runs scripts at the repository root; the user's relative paths start where they typed.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../apps/cli/dist/planepath.cjs");
