// The packages that are published. Each comes after those that it depends on.
import { readdirSync, readFileSync } from "node:fs";

const inRoot = (path) => new URL(`../${path}`, import.meta.url);
const needs = ({ dependencies = {} }) => Object.keys(dependencies).length;

export const published = ["packages", "apps"]
  .flatMap((parent) => readdirSync(inRoot(parent)).map((name) => `${parent}/${name}/package.json`))
  .map((file) => JSON.parse(readFileSync(inRoot(file), "utf8")))
  .filter((manifest) => !manifest.private)
  // A package lists all the packages below it, so it lists more than any of them does.
  .sort((a, b) => needs(a) - needs(b))
  .map(({ name, version }) => ({ name, version, short: name.split("/")[1] }));
