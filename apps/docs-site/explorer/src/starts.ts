import { byId, element, say, toCanvas } from "./dom.js";
import { OPENING, readLink } from "./link.js";
import { JobRunner } from "./runner.js";
import type { Store } from "./store.js";
import { onThemeChange, paperColor } from "./theme.js";
import { viewportOf } from "./view.js";

/** Gives each of the page's starting views a small picture, and shows its title while it is the one on screen. */
export function addStarts(store: Store): void {
  const links = [...byId("starts").querySelectorAll("a")];
  const canvases = links.map((link) => link.insertBefore(element("canvas"), link.firstChild));
  const runner = new JobRunner("thumbnails", {
    done(pictures): void {
      for (const [at, pixels] of pictures.entries()) toCanvas(pixels, canvases[at]);
    },
    failed: (message) => say("picture-message", message),
  });
  const draw = (): void =>
    runner.request(
      links.map(({ hash }) => {
        const { state } = readLink(hash);
        const viewport = viewportOf(state, [150, 100]);
        return { state, viewport, background: paperColor(), scale: 2 };
      }),
    );
  onThemeChange(draw);
  draw();

  const describe = (): void =>
    say("start-note", links.find(({ hash }) => hash === (location.hash || OPENING))?.title ?? "");
  store.watch(["path", "level", "tiling", "query"], () => say("start-note", ""));
  addEventListener("hashchange", describe);
  describe();
}
