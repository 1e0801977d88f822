import type { Pinned, Setting } from "./view.js";

/** A fault in the pinned configuration costs the comparison, and not the present result. */
export async function ofPinned<Found>(
  setting: Setting,
  instants: readonly number[],
  work: (pinned: Pinned) => Found | Promise<Found>,
): Promise<{ found?: Found; notes: string[] }> {
  try {
    const pinned = instants.length > 0 ? await setting.pinned(instants) : undefined;
    return { found: pinned && (await work(pinned)), notes: pinned?.notes() ?? [] };
  } catch (error) {
    return { notes: [`The pinned configuration cannot be shown. ${setting.explain(error)}`] };
  }
}
