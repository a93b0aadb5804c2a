import { badInput } from '../engine/failure';
import type { Listing, Screen } from '../labs/shared/screen';

export const listings: Listing[] = Object.values(
  import.meta.glob<Listing>('../labs/*/listing.ts', { import: 'default', eager: true }),
).sort((first, second) => first.order - second.order);

export const findListing = (id: string): Listing | undefined => listings.find((one) => one.id === id);

export async function loadScreen(id: string): Promise<Screen> {
  const listing = findListing(id);
  if (!listing) throw badInput({ code: 'no-such-screen', screen: id });
  return (await listing.load()).default;
}
