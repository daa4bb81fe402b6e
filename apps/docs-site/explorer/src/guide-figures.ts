// The figures of the guides that a reader can move. Each takes the place of a still picture.
import { addOneN } from "./guides/one-n.js";
import { addRectangle } from "./guides/rectangle.js";
import { addRule } from "./guides/rule.js";

for (const figure of document.querySelectorAll<HTMLElement>("figure[data-link]")) {
  const link = figure.dataset.link as string;
  if (!link.includes("graycode")) addRule(figure);
  else (link.includes("query=") ? addRectangle : addOneN)(figure);
}
