import { setFlagsFromString } from 'node:v8'

/** For commands that read or merge. The flags hold for the whole process, so the library never sets them. */
export function tuneEngine(): void {
  // By default the heap may grow to four times what is live, and a large merge keeps most of what it makes.
  setFlagsFromString('--heap-growing-percent=30')
  // The extractor's large patterns would each be compiled twice in every thread: to be interpreted, and then to run.
  setFlagsFromString('--no-regexp-tier-up')
  // Node 20 has no middle compiler, and each thread would spend a third of a short run optimising lukewarm code.
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=700000')
}
