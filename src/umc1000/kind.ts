/** A device's `kind` in the configuration. */
export const KIND = "umc1000";
