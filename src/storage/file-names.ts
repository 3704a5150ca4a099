/** Even in a script with three bytes to a letter, this stays below the 255 bytes that file systems allow. */
const LONGEST_STEM = 70;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** Gives out the names of the files in one folder, so that any system can unpack them side by side. */
export class FileNames {
  /** In lower case, because Windows and macOS do not tell cases apart. */
  private readonly taken = new Set<string>();

  /** `wanted`, or the nearest name to it that is safe and still free. */
  claim(wanted: string): string {
    const safe = wanted
      .normalize()
      .replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')
      .replace(/^[.\s]+|[.\s]+$/g, '')
      .replace(WINDOWS_DEVICE, '_$&');
    const extension = /\.\w{1,8}$/.exec(safe)?.[0];
    const letters = [...safe.slice(0, safe.length - (extension?.length ?? 0))];
    const stem = letters.slice(0, LONGEST_STEM).join('') || 'finding-aid';
    for (let number = 1; ; number++) {
      const name = (number === 1 ? stem : `${stem} (${number})`) + (extension ?? '.xml');
      if (this.taken.has(name.toLowerCase())) continue;
      this.taken.add(name.toLowerCase());
      return name;
    }
  }
}
