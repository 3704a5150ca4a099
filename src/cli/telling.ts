let transcript: string[] | undefined;

/** Writes to standard error, or to the transcript that is being taken. */
export function tell(text: string): void {
  if (transcript) transcript.push(text);
  else process.stderr.write(text);
}

/** Runs `task`, and returns what it told instead of writing that. One thread takes one transcript at a time. */
export async function transcribed<T>(task: () => T | Promise<T>): Promise<{ result: T; told: string }> {
  const told: string[] = [];
  transcript = told;
  try {
    return { result: await task(), told: told.join('') };
  } finally {
    transcript = undefined;
  }
}
