/** Unloading and assembly, by the names of an instance's two lists. */
export const SIDES = ['inbound', 'outbound'] as const;
export type Side = (typeof SIDES)[number];
