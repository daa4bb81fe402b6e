import { messageOf } from "./fields.js";
import { JOBS, type Jobs } from "./jobs.js";

addEventListener("message", ({ data: [name, input] }: MessageEvent<[keyof Jobs, never]>) => {
  try {
    postMessage({ result: JOBS[name](input) });
  } catch (error) {
    postMessage({ error: messageOf(error) });
  }
});
