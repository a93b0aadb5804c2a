import type { Listing, Screen } from '../labs/shared/screen';
import { refusal } from '../text/explain';
import { t } from '../text/t';

export const listings: Listing[] = Object.values(
  import.meta.glob<Listing>('../labs/*/listing.ts', { import: 'default', eager: true }),
).sort((first, second) => first.order - second.order);

export const findListing = (id: string): Listing | undefined => listings.find((one) => one.id === id);

export async function loadScreen(id: string): Promise<Screen> {
  const listing = findListing(id);
  if (!listing) throw refusal(t('This version of Power Market Lab has no screen called "{id}".', { id }));
  return (await listing.load()).default;
}
