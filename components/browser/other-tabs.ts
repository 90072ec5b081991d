let channel: BroadcastChannel | undefined;

/** On it one tab tells the others that the person has signed out. There is one a tab, so that it does not hear itself. */
export const signOutChannel = (): BroadcastChannel => (channel ??= new BroadcastChannel("signed-out"));
