/** True in the source and the development build. The production build sets it to false, and drops what it guards. */
export const DEV_MODE: boolean = true;
