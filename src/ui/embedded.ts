export const isEmbedRoute = (hash: string): boolean => /[?&;]embed\b/.test(hash);

/**
 * True for the whole life of a page that shows one view inside someone else's. Such a page stays out of the browser's
 * storage, and leaves scrolling to its host.
 */
export const IS_EMBED = typeof location !== 'undefined' && isEmbedRoute(location.hash);
