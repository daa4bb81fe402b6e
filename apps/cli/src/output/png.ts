import type { Pixels } from "@planepath/analysis/picture";
import { encode } from "fast-png";

/** Takes over the pixels: an opaque picture is packed in place into three bytes a pixel. */
export function encodePng({ width, height, data }: Pixels, isOpaque: boolean): Uint8Array {
  const channels = isOpaque ? 3 : 4;
  for (let from = 0, to = 0; isOpaque && from < data.length; from += 4, to += 3) {
    data[to] = data[from];
    data[to + 1] = data[from + 1];
    data[to + 2] = data[from + 2];
  }
  return encode({
    width,
    height,
    channels,
    data: new Uint8Array(data.buffer, 0, channels * width * height),
  });
}
