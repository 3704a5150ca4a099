export function download(content: BlobPart, fileName: string, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  // Some browsers read the address only once the user has picked a folder.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

/** Opens the browser's file picker. If the user picks nothing, `use` is not called. */
export function pickFiles(
  options: { accept?: string; multiple?: boolean; webkitdirectory?: boolean },
  use: (files: File[]) => unknown,
): void {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
  input.addEventListener('change', () => input.files?.length && void use([...input.files]));
  input.click();
}
