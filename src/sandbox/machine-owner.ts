/** A user of a chat platform. Each has at most one machine, whichever server they ask from. */
export interface MachineOwner {
  platform: string;
  userId: string;
}

export const ownerKey = ({ platform, userId }: MachineOwner): string => `${platform}:${userId}`;
