export const EXIT = { done: 0, checkFailed: 1, badInput: 2, fault: 70 } as const;
