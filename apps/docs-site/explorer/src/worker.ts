import { messageOf } from "./fields.js";
import { type Frame, JOBS, type Jobs } from "./jobs.js";

addEventListener("message", ({ data: [name, input] }: MessageEvent<[keyof Jobs, never]>) => {
  try {
    const result = JOBS[name](input);
    // A frame is handed over, to spare copying its megabytes.
    const transfer = name === "pixels" ? [(result as Frame).pixels.data.buffer] : [];
    postMessage({ result }, { transfer });
  } catch (error) {
    postMessage({ error: messageOf(error) });
  }
});
