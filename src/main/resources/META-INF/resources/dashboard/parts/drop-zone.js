import { html } from "../lib/lit.js";
import { say } from "../words.js";

/**
 * Takes files by drop, click or keyboard.
 * @param {{ label: string, multiple: boolean, busy: boolean, take: (files: File[]) => void }} zone
 */
export function dropZone({ label, multiple, busy, take }) {
  const hover = (/** @type {boolean} */ on) => (/** @type {{ currentTarget: Element }} */ event) =>
    event.currentTarget.classList.toggle("over", on);
  const offer = (/** @type {FileList | null | undefined} */ files) => {
    if (!busy && files?.length) take([...files]);
  };
  const drop = (/** @type {DragEvent & { currentTarget: Element }} */ event) => {
    hover(false)(event);
    offer(event.dataTransfer?.files);
  };
  const pick = (/** @type {{ target: HTMLInputElement }} */ event) => {
    offer(event.target.files);
    // So that the same file, once corrected, can be picked again.
    event.target.value = "";
  };
  return html` <label class="drop" @dragover=${hover(true)} @dragleave=${hover(false)} @drop=${drop}>
    <input type="file" ?multiple=${multiple} ?disabled=${busy} @change=${pick} />
    <strong>${label}</strong>
    <span class="soft">${say("data.drop")}</span>
  </label>`;
}
