import { InputError } from "@sardop/core";

const REASONS: Partial<Record<string, readonly [why: string, fix: string]>> = {
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOTDIR: ["part of the path is not a folder", "Check the path."],
  EISDIR: ["it is a folder", "Name a file."],
  EEXIST: ["a file has that name", "Choose another."],
  EACCES: ["permission is denied", "Check its owner and mode."],
  EPERM: ["permission is denied", "Is it open in another program?"],
  EBUSY: ["it is in use", "Close it in the other program."],
  EROFS: ["the disk is read-only", "Choose another folder."],
  ENOSPC: ["the disk is full", "Free some space, or ask for fewer rows or columns."],
  EFBIG: ["it would be too large", "Ask for fewer rows or columns."],
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** A system error in the user's terms. Any other error stays as it is. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  const code = errorCode(error);
  if (!code) return error;
  const [why, fix] = REASONS[code] ?? [code, "Check the path and the disk."];
  return new InputError(`Cannot ${action} ${path}: ${why}.`, { fix });
}
