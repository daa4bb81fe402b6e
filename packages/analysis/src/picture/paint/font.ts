// Digits as pen strokes, so that labels need no font file. A glyph is 4 wide and 8 high, Y upward.
import { DIGIT_WIDTH } from "../scene/labels.js";
import { type Layer, Pen, type Scene } from "../scene/scene.js";

/** Part of an ellipse, between two angles in degrees. */
function arc(x: number, y: number, across: number, up: number, from: number, to: number): number[] {
  return Array.from(
    { length: 21 },
    (_, at) => ((from + ((to - from) * at) / 20) * Math.PI) / 180,
  ).flatMap((angle) => [x + across * Math.cos(angle), y + up * Math.sin(angle)]);
}

function glyphs(): Record<string, number[][]> {
  const six = [arc(2.05, 2.4, 2.05, 2.4, 0, 360), [...arc(2.5, 3.6, 2.5, 4.4, 60, 180), 0, 2.4]];
  return {
    0: [arc(2, 4, 2.1, 4, 0, 360)],
    1: [[0.6, 6.4, 2.4, 8, 2.4, 0]],
    2: [[...arc(2, 6, 1.95, 2, 165, -35), 0, 0, 4.1, 0]],
    3: [arc(1.9, 6.1, 1.9, 1.9, 155, -95), arc(1.9, 2.1, 2.15, 2.1, 95, -155)],
    4: [[3.1, 0, 3.1, 8, -0.2, 2.3, 4.3, 2.3]],
    5: [[3.8, 8, 0.7, 8, ...arc(1.85, 2.5, 2.2, 2.5, 135, -150)]],
    6: six,
    7: [[0, 8, 4.1, 8, 1.3, 0]],
    8: [arc(2, 6.15, 1.8, 1.85, 0, 360), arc(2, 2.15, 2.1, 2.15, 0, 360)],
    9: six.map((stroke) => stroke.map((value, at) => (at % 2 ? 8 : 4) - value)),
    ",": [[1.2, 0.5, 0.5, -1.5]],
    "…": [0, 2, 4].map((x) => [x, 0, x, 0]),
  };
}

export function labelLayer({ labels, labelSize, labelColor }: Scene): Layer {
  const pen = new Pen(labelColor, 0.09 * labelSize);
  const [strokes, scale] = [glyphs(), 0.083 * labelSize];
  for (const { text, x, y } of labels) {
    let left = x + 0.1 * labelSize;
    for (const character of text) {
      for (const stroke of strokes[character] ?? []) {
        const placed = stroke.map((value, at) =>
          at % 2 ? y - (value + 0.4) * scale : left + value * scale,
        );
        for (let at = 2; at < placed.length; at += 2)
          pen.line(placed[at - 2], placed[at - 1], placed[at], placed[at + 1]);
      }
      left += labelSize * (character === "," ? DIGIT_WIDTH / 2 : DIGIT_WIDTH);
    }
  }
  return pen.finish();
}
