// `npm install git+…` runs this to build the command. pnpm runs it on every install, and would recurse.
import { pnpm } from "./pnpm.js";

if (process.env.npm_config_user_agent?.startsWith("npm/")) {
  const install = ["install", "--frozen-lockfile", "--config.confirmModulesPurge=false"];
  const build = ["exec", "turbo", "run", "build", "--filter=@planepath/cli"];
  process.exitCode = pnpm(install).status || pnpm(build).status;
}
