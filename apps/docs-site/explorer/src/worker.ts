import { messageOf } from "./fields.js";
import { JOBS, type Jobs, type Painting } from "./jobs.js";

addEventListener("message", ({ data: [name, input] }: MessageEvent<[keyof Jobs, never]>) => {
  try {
    const result = JOBS[name](input);
    // A frame is handed over, to spare copying its megabytes.
    const transfer = name === "pixels" ? [(result as Painting).pixels.data.buffer] : [];
    postMessage({ result }, { transfer });
  } catch (error) {
    postMessage({ error: messageOf(error) });
  }
});
