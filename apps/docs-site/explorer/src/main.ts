import { byId, element, say } from "./dom.js";
import { addDownloads } from "./downloads.js";
import { addNavigation } from "./navigation.js";
import { addPointing } from "./pointing.js";
import { addQuery } from "./query.js";
import { Runner } from "./runner.js";
import { addSettings } from "./settings.js";
import { Stage } from "./stage.js";
import { Store } from "./store.js";

const store = new Store();
const stage = new Stage(store);
const isSelecting = addQuery(store, stage);
addNavigation(store, stage, (event) => !isSelecting(event));
addPointing(store, stage);
addSettings(store);
addDownloads(stage);

const measures = new Runner("figures", {
  done: (figures) =>
    byId("measures").replaceChildren(
      ...figures.flatMap(([name, value]) => [element("dt", name), element("dd", value)]),
    ),
  failed: (message) => say("measures", message),
});
store.watch(["path", "parameters", "level"], (state) => measures.request(state));
store.start();
