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

/** Pasted text as long as this is no single rotation. */
const LINES_OF_A_TABLE = 40;

/** The files in a drop or a paste. Short text goes to `takeRotation` first, and a table becomes a file. */
export function filesIn(data: DataTransfer, takeRotation: (text: string) => boolean): File[] {
  const text = data.getData("text");
  // A spreadsheet puts a picture of its cells beside their text.
  const files = [...data.files].filter(
    (file) => !(file.type.startsWith("image/") && text.includes("\t")),
  );
  if (files.length > 0 || !text.trim()) return files;
  const lines = text.trim().split("\n", LINES_OF_A_TABLE).length;
  const taken = lines < LINES_OF_A_TABLE && takeRotation(text);
  return taken || lines < 2 ? [] : [new File([text], "Pasted text")];
}
