import { messageOf } from "./fields.js";

export function byId<T extends HTMLElement = HTMLInputElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** All text reaches the page through here or `element`, as text and never as markup. */
export function say(id: string, text: string): void {
  byId(id).textContent = text;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...content: Array<string | Node>
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

/** Runs an action, and shows its error, if any, beside the field. */
export function attempt(messageId: string, action: () => void): void {
  try {
    say(messageId, "");
    action();
  } catch (error) {
    say(messageId, messageOf(error));
  }
}
