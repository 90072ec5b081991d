import { baseNorms, type Norms } from "./base";
import { sverdlovsk2015 } from "./overlays/sverdlovsk-2015";

/** An overlay replaces whole entries of the base edition and leaves the rest. */
const overlays = { "sverdlovsk-2015": sverdlovsk2015 } satisfies Record<string, Partial<Norms>>;

export type OverlayId = keyof typeof overlays;
export const OVERLAY_IDS = Object.keys(overlays) as OverlayId[];

export function normsFor(overlay?: OverlayId): Norms {
  return overlay ? { ...baseNorms, ...overlays[overlay] } : baseNorms;
}
