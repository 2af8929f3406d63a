/** Hands over what is dropped on `frame`, or pasted in it anywhere but a text box, while `wanted`. */
export function listenForDrops(
  frame: HTMLElement,
  wanted: () => boolean,
  receive: (data: DataTransfer) => void,
): void {
  const hasFiles = (event: DragEvent) => wanted() && event.dataTransfer?.types.includes("Files");
  frame.addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    frame.classList.add("dropping");
  });
  frame.addEventListener("dragleave", () => frame.classList.remove("dropping"));
  frame.addEventListener("drop", (event) => {
    frame.classList.remove("dropping");
    if (!hasFiles(event) || !event.dataTransfer) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });
  frame.addEventListener("paste", (event) => {
    const typing = (event.target as Element).matches("input[type=text], textarea");
    if (!wanted() || typing || !event.clipboardData) return;
    event.preventDefault();
    receive(event.clipboardData);
  });
}
