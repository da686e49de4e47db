import { fail } from '../errors/error.js';

export const LIMITS = {
  /** On each side. */
  operations: 200_000,
  arcs: 2_000_000,
  duration: 1_000_000,
  /** An arrival or a due time. */
  moment: 10_000_000,
  /** On each side. */
  doors: 100,
  nameLength: 500,
  fileBytes: 100 * 1024 * 1024,
  /** Browsers refuse much longer addresses. */
  linkLength: 1_000_000,
  /** What a link may inflate to. */
  linkBytes: 16 * 1024 * 1024,
} as const;

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) fail({ code: 'fileTooLarge', megabytes: LIMITS.fileBytes / 2 ** 20 });
}
