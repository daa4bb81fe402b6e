import { byId, element, say } from "./dom.js";
import type { Shot } from "./jobs.js";
import { Runner } from "./runner.js";
import { type Stage, toCanvas } from "./stage.js";

function save(blob: Blob, { state }: Shot, extension: string): void {
  const link = element("a");
  link.href = URL.createObjectURL(blob);
  link.download = `${state.path}-level-${state.level}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

export function addDownloads(stage: Stage): void {
  const failed = (message: string): void => say("save-message", message);
  const svg = new Runner("svg", {
    done: ([text], shot) => save(new Blob([text], { type: "image/svg+xml" }), shot, "svg"),
    failed,
  });
  const png = new Runner("pixels", {
    done: ([pixels], shot) =>
      toCanvas(pixels).toBlob((blob) =>
        blob ? save(blob, shot, "png") : failed("this browser could not make the PNG"),
      ),
    failed,
  });
  byId("save-svg").addEventListener("click", () => svg.request(stage.shot));
  byId("save-png").addEventListener("click", () => png.request({ ...stage.shot, scale: 2 }));
}
